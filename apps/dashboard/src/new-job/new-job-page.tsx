import { useCanWrite } from '../api/access.ts';
import { Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { JobForm } from './job-form.tsx';

export function NewJobPage() {
  return (
    <Page
      title="New job"
      parent={{ label: 'Jobs', href: '/' }}
      summary="Upload a corpus. The workers index it, and publish it under the name that you give."
    >
      {useCanWrite() ? (
        <JobForm />
      ) : (
        <Notice tone="warning" title="This token is read-only">
          Sign out, and sign in with the full token to submit a job.
        </Notice>
      )}
    </Page>
  );
}
