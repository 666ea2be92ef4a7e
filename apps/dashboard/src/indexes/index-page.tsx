import type { PublishedIndex } from '@suffixmill/client';
import { client } from '../api/client.ts';
import { useResource } from '../api/use-resource.ts';
import { DocumentView } from '../questions/document-view.tsx';
import { MatchView } from '../questions/match-view.tsx';
import { RepeatsView } from '../questions/repeats-view.tsx';
import { SearchView } from '../questions/search-view.tsx';
import { useLocation, useQuery } from '../routing/location.ts';
import type { IndexView } from '../routing/paths.ts';
import { formatBytes, plural } from '../text/quantities.ts';
import { TreeView } from '../tree/tree-view.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Page } from '../ui/page.tsx';
import { type ShownIndex, showIndex } from './shown-index.ts';
import { VersionsView } from './versions-view.tsx';

const REFRESH_MILLISECONDS = 5000;
const NO_BREAK_SPACE = '\u00a0';

const VIEWS = {
  search: SearchView,
  repeats: RepeatsView,
  match: MatchView,
  tree: TreeView,
  versions: VersionsView,
  document: DocumentView,
} satisfies Record<IndexView, unknown>;

const TABS = { search: 'Search', repeats: 'Repeats', match: 'Match', tree: 'Tree', versions: 'Versions' };

export const isIndexView = (view: string): view is IndexView => Object.hasOwn(VIEWS, view);

export function IndexPage({ name, view }: { name: string; view: IndexView }) {
  const version = useLocation().searchParams.get('version') ?? undefined;
  const info = useResource(
    (signal) => client.index(name, { version }).info({ signal }),
    [name, version],
    REFRESH_MILLISECONDS,
  );
  const View = VIEWS[view];
  return (
    <Page
      title={name}
      parent={{ label: 'Indexes', href: '/indexes' }}
      badge={version && <span class="badge tone-neutral mono">{version}</span>}
      summary={info.data && describe(info.data)}
    >
      <Loaded resource={info} what="the index">
        {(published) => {
          const index = showIndex(published, version);
          return (
            <>
              <Tabs index={index} view={view === 'document' ? 'search' : view} />
              <View index={index} />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

function describe({ kind, documents, symbols, shards, bytes }: PublishedIndex): string {
  const unit = { text: 'byte', binary: 'byte', sequence: 'letter', tokens: 'token' }[kind];
  return [
    plural(documents, 'document'),
    plural(symbols, unit),
    plural(shards, 'shard'),
    `${formatBytes(bytes)} on disk`,
  ]
    .map((figure) => figure.replaceAll(' ', NO_BREAK_SPACE))
    .join(' · ');
}

/** The pattern goes along between the search and the tree. */
function Tabs({ index, view }: { index: ShownIndex; view: IndexView }) {
  const q = useQuery();
  return (
    <nav class="tabs" aria-label="Views of the index">
      {(Object.keys(TABS) as (keyof typeof TABS)[]).map((tab) => (
        <a
          key={tab}
          href={index.pathTo(tab, tab === 'search' || tab === 'tree' ? { q } : {})}
          aria-current={tab === view ? 'page' : undefined}
        >
          {TABS[tab]}
        </a>
      ))}
    </nav>
  );
}
