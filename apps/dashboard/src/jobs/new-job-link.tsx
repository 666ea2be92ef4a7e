import { useCanWrite } from '../api/access.ts';
import { Icon } from '../ui/icon.tsx';

export function NewJobLink() {
  if (!useCanWrite()) return null;
  return (
    <a class="button primary" href="/new">
      <Icon name="plus" />
      New job
    </a>
  );
}
