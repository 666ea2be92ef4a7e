import type { JobQueue } from '@suffixmill/jobs';
import type { Catalog } from '@suffixmill/store';
import type { Credentials } from './access/credentials.ts';
import type { Metrics } from './metrics.ts';
import type { QueryPool } from './queries/query-pool.ts';
import type { ServedVersions } from './queries/served-versions.ts';
import type { Settings } from './settings.ts';

/** What the routes work with. */
export interface Services {
  settings: Settings;
  credentials: Credentials;
  catalog: Catalog;
  queue: JobQueue;
  versions: ServedVersions;
  pool: QueryPool;
  metrics: Metrics;
  /** Aborts when the server begins to stop. */
  stopping: AbortSignal;
}
