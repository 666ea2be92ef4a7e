import { useResource } from '../api/use-resource.ts';
import type { ShownIndex } from '../indexes/shown-index.ts';
import { examplesOf, patternOf } from '../questions/pattern.ts';
import { useLocation, useQuery, wholeParameter } from '../routing/location.ts';
import { Empty } from '../ui/empty.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { NumberField } from '../ui/number-field.tsx';
import { SearchField } from '../ui/search-field.tsx';
import { Explorer } from './explorer.tsx';
import { loadOpening } from './pictures.ts';

export function TreeView({ index }: { index: ShownIndex }) {
  const url = useLocation();
  const q = useQuery();
  const shard = url.searchParams.has('shard') ? wholeParameter(url, 'shard', 0) : undefined;
  const inputs = [index.version, shard, q];
  const opening = useResource(
    async (signal) => ({
      key: inputs.join(' '),
      ...(await loadOpening(index.remote, { shard, prefix: patternOf(q, index), signal })),
    }),
    inputs,
  );

  return (
    <>
      <div class="toolbar">
        <SearchField isPattern label="Prefix" placeholder={`Start under ${examplesOf(index)}`} />
        {index.shards > 1 && (
          <NumberField
            label={`Shard (0–${index.shards - 1})`}
            parameter="shard"
            value={shard ?? opening.data?.shard ?? 0}
            min={0}
            max={index.shards - 1}
          />
        )}
      </div>
      <div class="card">
        <Loaded resource={opening} what="the tree">
          {({ key, ...opening }) =>
            opening.root.count > 0 ? (
              <Explorer key={key} index={index} {...opening} />
            ) : (
              <Empty icon="tree" title="No suffix starts with this">
                {shard !== undefined && 'Each shard has a tree of its own, so another may hold it.'}
              </Empty>
            )
          }
        </Loaded>
      </div>
    </>
  );
}
