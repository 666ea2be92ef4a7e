import { useRef } from 'preact/hooks';
import { amend, useQuery } from '../routing/location.ts';
import { Icon } from './icon.tsx';
import { useDraft } from './use-draft.ts';
import { useWindowEvent } from './use-window-event.ts';

const PAUSE_MILLISECONDS = 80;
const TEXT_FIELDS = 'input:not([type=checkbox]), textarea, select';

interface SearchFieldProps {
  label: string;
  placeholder: string;
  /** For corpus text, which is set large and in fixed width. */
  isPattern?: boolean;
}

/** Edits the parameter `q` of the address. A page has at most one, and `/` moves to it. */
export function SearchField({ label, placeholder, isPattern }: SearchFieldProps) {
  const [draft, type] = useDraft(useQuery(), (q) => amend({ q, page: undefined }), PAUSE_MILLISECONDS);
  const input = useRef<HTMLInputElement>(null);

  useWindowEvent('keydown', (event) => {
    const isTyping = event.target instanceof Element && event.target.matches(TEXT_FIELDS);
    if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.current?.focus();
  });

  return (
    <div class={isPattern ? 'search-field pattern' : 'search-field'}>
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        aria-label={label}
        placeholder={placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={draft}
        onInput={(event) => type(event.currentTarget.value)}
      />
      <kbd>/</kbd>
    </div>
  );
}
