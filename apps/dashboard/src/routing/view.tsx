import { IndexPage, isIndexView } from '../indexes/index-page.tsx';
import { IndexesPage } from '../indexes/indexes-page.tsx';
import { JobPage } from '../job/job-page.tsx';
import { JobsPage } from '../jobs/jobs-page.tsx';
import { NewJobPage } from '../new-job/new-job-page.tsx';
import { UploadStatus } from '../new-job/upload-status.tsx';
import { useUpload } from '../new-job/use-upload.ts';
import { Empty } from '../ui/empty.tsx';
import { Page } from '../ui/page.tsx';
import { WorkersPage } from '../workers/workers-page.tsx';
import { useLocation } from './location.ts';
import { NEW_JOB_PATH } from './paths.ts';

/** The page that the address names. An upload that is under way is shown on whichever that is. */
export function View() {
  const path = useLocation().pathname.replace(/\/$/, '');
  const upload = useUpload();
  if (path === NEW_JOB_PATH) return <NewJobPage upload={upload} />;
  return (
    <>
      <UploadStatus upload={upload} />
      {pageAt(path)}
    </>
  );
}

/** Names and ids hold nothing that an address escapes. */
function pageAt(path: string) {
  if (path === '' || path === '/jobs') return <JobsPage />;
  if (path === '/workers') return <WorkersPage />;
  if (path === '/indexes') return <IndexesPage />;

  const [, id] = /^\/jobs\/([^/]+)$/.exec(path) ?? [];
  if (id) return <JobPage key={id} id={id} />;

  const [, name, view = 'search'] = /^\/indexes\/([^/]+)(?:\/(\w+))?$/.exec(path) ?? [];
  if (name && isIndexView(view)) return <IndexPage key={name} name={name} view={view} />;

  return (
    <Page title="Not found">
      <Empty icon="search" title="There is no page at this address">
        <a href="/">Go to the jobs</a>
      </Empty>
    </Page>
  );
}
