import { useEffect, useRef } from 'preact/hooks';
import { AccessContext } from '../api/access.ts';
import { client } from '../api/client.ts';
import { useResource } from '../api/use-resource.ts';
import { useLocation } from '../routing/location.ts';
import { View } from '../routing/view.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { ServiceNotices } from './service-notices.tsx';
import { SignIn } from './sign-in.tsx';
import { TopBar } from './top-bar.tsx';

const REFRESH_MILLISECONDS = 2000;

/** The session is asked for every time, since a server may come back with another token. */
async function loadService() {
  const session = await client.session();
  return { session, redis: session.access === 'none' ? undefined : await client.health() };
}

export function App() {
  const service = useResource(loadService, [], REFRESH_MILLISECONDS);
  const main = useFocusOnNewPage();
  if (service.data?.session.access === 'none') return <SignIn onSignedIn={service.reload} />;

  return (
    <>
      <button type="button" class="button skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <TopBar session={service.data?.session} onSignedOut={service.reload} />
      <main ref={main} tabIndex={-1}>
        <Loaded resource={service} what="the dashboard">
          {({ session, redis }) => (
            <AccessContext.Provider value={session.access}>
              <ServiceNotices isServerDown={service.error !== undefined} redis={redis} />
              <View />
            </AccessContext.Provider>
          )}
        </Loaded>
      </main>
    </>
  );
}

/** A new page starts at its top. If the link to it is gone, the keyboard starts there too. */
function useFocusOnNewPage() {
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  const shown = useRef(pathname);
  useEffect(() => {
    if (shown.current === pathname) return;
    shown.current = pathname;
    if (document.activeElement === document.body) main.current?.focus();
    scrollTo(0, 0);
  }, [pathname]);
  return main;
}
