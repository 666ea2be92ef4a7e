import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** What is being typed. It is committed once the typing pauses, and follows `value` when that changes elsewhere. */
export function useDraft(
  value: string,
  commit: (draft: string) => void,
  pause: number,
): [draft: string, type: (draft: string) => void] {
  const [draft, setDraft] = useState(value);
  const committed = useRef(value);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  useLayoutEffect(() => {
    if (value === committed.current) return;
    clearTimeout(timer.current);
    committed.current = value;
    setDraft(value);
  }, [value]);
  useLayoutEffect(() => () => clearTimeout(timer.current), []);

  function type(text: string): void {
    setDraft(text);
    clearTimeout(timer.current);
    timer.current = setTimeout(() => {
      committed.current = text;
      commit(text);
    }, pause);
  }

  return [draft, type];
}
