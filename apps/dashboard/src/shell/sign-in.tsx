import { useEffect, useRef } from 'preact/hooks';
import { client } from '../api/client.ts';
import { useAction } from '../api/use-action.ts';
import { ErrorNotice } from '../ui/notice.tsx';

/** Stands in for whichever page was asked for, so the address survives signing in. */
export function SignIn({ onSignedIn }: { onSignedIn(): void }) {
  const { run, error } = useAction();
  const token = useRef<HTMLInputElement>(null);
  useEffect(() => {
    document.title = 'Sign in · suffixmill';
    token.current?.focus();
  }, []);

  function submit(event: Event): void {
    event.preventDefault();
    void run(() => client.signIn(token.current?.value ?? '').then(onSignedIn));
  }

  return (
    <main class="sign-in">
      <form class="card card-body" onSubmit={submit}>
        <img src="/icon.svg" alt="" />
        <div>
          <h1>Sign in to suffixmill</h1>
          <p class="muted">Give the token that this server was started with, or its read-only token.</p>
        </div>
        <label class="field">
          Token
          <input ref={token} type="password" autocomplete="current-password" required />
        </label>
        <ErrorNotice title="Could not sign in" error={error} />
        <button type="submit" class="button primary">
          Sign in
        </button>
      </form>
    </main>
  );
}
