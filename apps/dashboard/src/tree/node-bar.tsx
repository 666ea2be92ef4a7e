import type { ShownIndex } from '../indexes/shown-index.ts';
import { pathToPattern } from '../questions/pattern.ts';
import { plural } from '../text/quantities.ts';
import { join } from '../text/spelling.ts';
import { CorpusText } from '../ui/corpus-text.tsx';
import { LinkButton } from '../ui/link-button.tsx';
import { type Box, pathTo } from './layout.ts';

/** The word that leads to the chosen node, and where to go from it. */
export function NodeBar({ index, shard, box }: { index: ShownIndex; shard: number; box: Box }) {
  const path = pathTo(box);
  const { count, depth, document, offset } = path[path.length - 1];
  // Past a label that was cut short, the word is not known.
  const cut = path.findIndex(({ truncated }) => truncated);
  const word = join(...(cut < 0 ? path : path.slice(0, cut + 1)).map(({ label }) => label));
  const where = index.shards > 1 ? ` in shard ${shard}` : '';

  return (
    <header class="card-header node-bar">
      <div>
        <h2 class="passage one-line">
          {depth > 0 ? <CorpusText text={word} as="label" /> : 'Every suffix'}
          {cut >= 0 && <span class="sign">…</span>}
        </h2>
        <p class="muted small">
          {plural(count, 'leaf', 'leaves')}
          {where} · {plural(depth, 'symbol')} deep
        </p>
      </div>
      <div class="row">
        <LinkButton
          href={path.length > 1 && pathToPattern(index, 'tree', word, index.shards > 1 ? shard : undefined)}
        >
          Start here
        </LinkButton>
        <LinkButton href={depth > 0 && pathToPattern(index, 'search', word)}>Search</LinkButton>
        <LinkButton href={depth > 0 && index.pathTo('document', { number: document, offset, length: depth })}>
          Read in place
        </LinkButton>
      </div>
    </header>
  );
}
