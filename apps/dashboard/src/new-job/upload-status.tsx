import { formatBytes } from '../text/quantities.ts';
import { Meter } from '../ui/meter.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import type { Upload } from './use-upload.ts';

/** How far an upload has come, or why it failed. */
export function UploadStatus({ upload: { isBusy, error, progress, stop } }: { upload: Upload }) {
  if (!isBusy) return <ErrorNotice title="The job was not submitted" error={error} />;
  const { bytes, total } = progress;
  const amount = total ? ` ${formatBytes(bytes)} of ${formatBytes(total)}` : '…';
  return (
    <div class="upload-progress">
      <span>{bytes === total ? 'Storing the upload…' : `Uploading${amount}`}</span>
      <button type="button" class="button quiet" onClick={stop}>
        Stop
      </button>
      <Meter label="Upload" value={total ? bytes / total : 0} tone="active" />
    </div>
  );
}
