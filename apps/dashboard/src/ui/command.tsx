import { useRef, useState } from 'preact/hooks';
import { Icon } from './icon.tsx';

const CONFIRM_MILLISECONDS = 1500;

/** A line to run in a terminal. */
export function Command({ line }: { line: string }) {
  const [isCopied, setCopied] = useState(false);
  const code = useRef<HTMLElement>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(line);
      setCopied(true);
      setTimeout(() => setCopied(false), CONFIRM_MILLISECONDS);
    } catch {
      // A page on plain HTTP has no clipboard, so the line is left selected for the user to copy.
      if (code.current) getSelection()?.selectAllChildren(code.current);
    }
  }

  return (
    <div class="command">
      <code ref={code}>{line}</code>
      <button
        type="button"
        class="button quiet square"
        aria-label={isCopied ? 'Copied' : 'Copy the command'}
        onClick={copy}
      >
        <Icon name={isCopied ? 'check' : 'copy'} />
      </button>
    </div>
  );
}
