import type { ComponentChildren } from 'preact';
import { useEffect } from 'preact/hooks';

interface PageProps {
  title: string;
  parent?: { label: string; href: string };
  badge?: ComponentChildren;
  summary?: ComponentChildren;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function Page({ title, parent, badge, summary, actions, children }: PageProps) {
  useEffect(() => {
    document.title = `${title} · suffixmill`;
  }, [title]);

  return (
    <>
      <header class="page-header">
        <div class="page-heading">
          <div class="page-title">
            {parent && (
              <a class="parent" href={parent.href}>
                {parent.label}
              </a>
            )}
            <h1>{title}</h1>
            {badge}
          </div>
          {summary && <p class="muted">{summary}</p>}
        </div>
        {actions && <div class="row">{actions}</div>}
      </header>
      {children}
    </>
  );
}
