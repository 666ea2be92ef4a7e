import type { ComponentChildren } from 'preact';

interface CardProps {
  title: string;
  /** Stands opposite the title. */
  aside?: ComponentChildren;
  children: ComponentChildren;
}

export function Card({ title, aside, children }: CardProps) {
  return (
    <section class="card" aria-label={title}>
      <header class="card-header">
        <h2>{title}</h2>
        {aside && <div class="row muted">{aside}</div>}
      </header>
      {children}
    </section>
  );
}
