import type { ComponentChildren } from 'preact';
import type { Resource } from '../api/use-resource.ts';
import { ErrorNotice } from './notice.tsx';

interface LoadedProps<Data> {
  resource: Resource<Data>;
  /** Completes "Loading …" and "Could not load …". */
  what: string;
  children(data: Data): ComponentChildren;
}

/** Shows a resource's data, or that it is on its way, or why it is not. */
export function Loaded<Data>({ resource, what, children }: LoadedProps<Data>) {
  const { data, error, isStale, reload } = resource;
  if (data !== undefined) {
    return (
      <div class="loaded" aria-busy={isStale}>
        {children(data)}
      </div>
    );
  }
  if (!error) return <Loading what={what} />;
  const isFinal = error.code === 'not_found' || error.code === 'invalid_argument';
  const tryAgain = (
    <button type="button" class="button" onClick={reload}>
      Try again
    </button>
  );
  return <ErrorNotice title={`Could not load ${what}`} error={error} action={!isFinal && tryAgain} />;
}

export function Loading({ what }: { what: string }) {
  return (
    <p class="loading" role="status">
      <span class="spinner" />
      Loading {what}…
    </p>
  );
}
