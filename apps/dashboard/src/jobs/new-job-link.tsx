import { useCanWrite } from '../api/access.ts';
import { NEW_JOB_PATH } from '../routing/paths.ts';
import { Icon } from '../ui/icon.tsx';

export function NewJobLink() {
  if (!useCanWrite()) return null;
  return (
    <a class="button primary" href={NEW_JOB_PATH}>
      <Icon name="plus" />
      New job
    </a>
  );
}
