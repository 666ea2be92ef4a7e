import type { ComponentChildren } from 'preact';

interface LinkButtonProps {
  /** Without one, the link is shown but disabled. */
  href: string | false | undefined;
  look?: 'quiet' | 'square';
  /** For a link that shows no words. */
  label?: string;
  children: ComponentChildren;
}

export function LinkButton({ href, look, label, children }: LinkButtonProps) {
  return (
    <a
      class={look ? `button ${look}` : 'button'}
      href={href || undefined}
      role={href ? undefined : 'link'}
      // Keeps the focus on a link that disables itself, as Last does.
      tabIndex={href ? undefined : -1}
      aria-disabled={!href}
      aria-label={label}
    >
      {children}
    </a>
  );
}
