import { IndexPage, isIndexView } from '../indexes/index-page.tsx';
import { IndexesPage } from '../indexes/indexes-page.tsx';
import { JobPage } from '../job/job-page.tsx';
import { JobsPage } from '../jobs/jobs-page.tsx';
import { NewJobPage } from '../new-job/new-job-page.tsx';
import { Empty } from '../ui/empty.tsx';
import { Page } from '../ui/page.tsx';
import { WorkersPage } from '../workers/workers-page.tsx';
import { useLocation } from './location.ts';

/** The page that the address names. Names and ids hold nothing that an address escapes. */
export function View() {
  const path = useLocation().pathname.replace(/\/$/, '');
  if (path === '' || path === '/jobs') return <JobsPage />;
  if (path === '/new') return <NewJobPage />;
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
