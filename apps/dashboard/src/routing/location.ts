import { useLayoutEffect, useState } from 'preact/hooks';
import { type Parameters, withParameters } from './paths.ts';

const listeners = new Set<() => void>();

function announce(): void {
  for (const listener of listeners) listener();
}

/** The address is the state of every view, so any view can be bookmarked, shared and reloaded. */
export function useLocation(): URL {
  const [, setAddress] = useState(location.href);
  useLayoutEffect(() => {
    const listener = () => setAddress(location.href);
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, []);
  return new URL(location.href);
}

/** What the page's search field holds. */
export const useQuery = (): string => useLocation().searchParams.get('q') ?? '';

export function navigate(address: string): void {
  history.pushState(null, '', address);
  announce();
}

/** The present address, with some parameters changed. */
export function here(changes: Parameters): string {
  const present = Object.fromEntries(new URLSearchParams(location.search));
  return withParameters(location.pathname, { ...present, ...changes });
}

/** Changes parameters and adds nothing to the history, as suits typing. */
export function amend(changes: Parameters): void {
  history.replaceState(null, '', here(changes));
  announce();
}

/** A parameter as a whole number, or `fallback` if it is not one of at least `least`. */
export function wholeParameter(url: URL, name: string, least: number, fallback = least): number {
  const text = url.searchParams.get(name) ?? '';
  return /^\d{1,12}$/.test(text) && Number(text) >= least ? Number(text) : fallback;
}

/** Makes plain links change the view without a reload. `rel="external"` leaves a link to the browser. */
export function followLinks(): void {
  addEventListener('popstate', announce);
  addEventListener('click', (event) => {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    const wantsNewTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!link || link.origin !== location.origin || link.rel === 'external' || wantsNewTab) return;
    event.preventDefault();
    if (link.href !== location.href) navigate(link.href);
  });
}
