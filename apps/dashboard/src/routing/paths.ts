/** One that is undefined, false or empty is left out of the address. */
export type Parameters = Record<string, string | number | boolean | undefined>;

export function withParameters(path: string, parameters: Parameters): string {
  const given = Object.entries(parameters).filter(([, value]) => value || value === 0);
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${path}?${query}` : path;
}

export const NEW_JOB_PATH = '/new';

export const jobPath = (id: string): string => `/jobs/${encodeURIComponent(id)}`;

export type IndexView = 'search' | 'repeats' | 'match' | 'tree' | 'versions' | 'document';

export function indexPath(name: string, view: IndexView = 'search', parameters: Parameters = {}): string {
  const base = `/indexes/${encodeURIComponent(name)}`;
  return withParameters(view === 'search' ? base : `${base}/${view}`, parameters);
}
