import { formatBytes } from '../text/quantities.ts';
import { Meter } from '../ui/meter.tsx';
import type { Sent } from './use-upload.ts';

export function UploadProgress({ bytes, total, onStop }: Sent & { onStop(): void }) {
  const amount = total ? ` ${formatBytes(bytes)} of ${formatBytes(total)}` : '…';
  return (
    <div class="upload-progress">
      <span>{bytes === total ? 'Storing the upload…' : `Uploading${amount}`}</span>
      <button type="button" class="button quiet" onClick={onStop}>
        Stop
      </button>
      <Meter label="Upload" value={total ? bytes / total : 0} tone="active" />
    </div>
  );
}
