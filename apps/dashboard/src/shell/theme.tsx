import { useState } from 'preact/hooks';
import { Icon } from '../ui/icon.tsx';

const THEMES = ['system', 'light', 'dark'] as const;
const STORAGE_KEY = 'suffixmill.theme';

type Theme = (typeof THEMES)[number];

/** A browser may forbid storage. The choice then lasts as long as the page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function savedTheme(): Theme {
  const saved = withStorage((storage) => storage.getItem(STORAGE_KEY));
  return THEMES.find((theme) => theme === saved) ?? 'system';
}

export function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
}

export function ThemeButton() {
  const [theme, setTheme] = useState(savedTheme);
  const next = THEMES[(THEMES.indexOf(theme) + 1) % THEMES.length];
  const label = `Theme: ${theme}. Switch to ${next}`;

  function change(): void {
    setTheme(next);
    applyTheme(next);
    withStorage((storage) => storage.setItem(STORAGE_KEY, next));
  }

  return (
    <button type="button" class="button quiet square" aria-label={label} title={label} onClick={change}>
      <Icon name={theme} />
    </button>
  );
}
