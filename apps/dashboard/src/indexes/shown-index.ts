import type { PublishedIndex, RemoteIndex } from '@suffixmill/client';
import { client } from '../api/client.ts';
import type { Parameters } from '../routing/paths.ts';
import { type IndexView, indexPath } from '../routing/paths.ts';

/** The version of an index that a page shows. */
export interface ShownIndex extends PublishedIndex {
  /** Asks this version, even once another is current: document numbers and node ids hold for one version only. */
  remote: RemoteIndex;
  /** The address of another view. It names the version if the present address does. */
  pathTo(view: IndexView, parameters?: Parameters): string;
}

export function showIndex(index: PublishedIndex, askedVersion: string | undefined): ShownIndex {
  return {
    ...index,
    remote: client.index(index.name, { version: index.version }),
    pathTo: (view, parameters) => indexPath(index.name, view, { version: askedVersion, ...parameters }),
  };
}
