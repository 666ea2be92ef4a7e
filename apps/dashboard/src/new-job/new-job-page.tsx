import { useCanWrite } from '../api/access.ts';
import { Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { JobForm } from './job-form.tsx';
import type { Upload } from './use-upload.ts';

export function NewJobPage({ upload }: { upload: Upload }) {
  return (
    <Page
      title="New job"
      parent={{ label: 'Jobs', href: '/' }}
      summary="Upload a corpus. The workers index it, and publish it under the name that you give."
    >
      {useCanWrite() ? (
        <JobForm upload={upload} />
      ) : (
        <Notice tone="warning" title="This token is read-only">
          Sign out, and sign in with the full token to submit a job.
        </Notice>
      )}
    </Page>
  );
}
