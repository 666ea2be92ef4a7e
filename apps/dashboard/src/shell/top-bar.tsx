import type { Session } from '@suffixmill/client';
import { client } from '../api/client.ts';
import { useAction } from '../api/use-action.ts';
import { useLocation } from '../routing/location.ts';
import { Icon } from '../ui/icon.tsx';
import { ThemeButton } from './theme.tsx';

const SECTIONS = [
  { label: 'Jobs', href: '/', paths: /^\/($|jobs|new)/ },
  { label: 'Workers', href: '/workers', paths: /^\/workers/ },
  { label: 'Indexes', href: '/indexes', paths: /^\/indexes/ },
];

export function TopBar({ session, onSignedOut }: { session?: Session; onSignedOut(): void }) {
  const { pathname } = useLocation();
  const signOut = useAction();
  return (
    <header class="top-bar">
      <a class="brand" href="/">
        <img src="/icon.svg" alt="" />
        suffixmill
      </a>
      <nav aria-label="Sections">
        {SECTIONS.map(({ label, href, paths }) => (
          <a key={href} href={href} aria-current={paths.test(pathname) ? 'page' : undefined}>
            {label}
          </a>
        ))}
        <a href="/queues" rel="external" title="The raw queues, in Bull Board">
          Queues
          <Icon name="external" />
        </a>
      </nav>
      <div class="row">
        {session?.access === 'read' && <span class="badge tone-neutral">read-only</span>}
        {session?.tokenRequired && (
          <button
            type="button"
            class="button quiet"
            onClick={() => signOut.run(() => client.signOut().then(onSignedOut))}
          >
            Sign out
          </button>
        )}
        <ThemeButton />
      </div>
    </header>
  );
}
