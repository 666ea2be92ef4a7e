import type { PublishedIndex } from '@suffixmill/client';
import { formatBytes, formatCount } from '../text/quantities.ts';
import { Age } from '../ui/age.tsx';
import type { Column } from '../ui/table.tsx';

export const SIZE_COLUMNS: Column<PublishedIndex>[] = [
  { title: 'Documents', class: 'number', cell: ({ documents }) => formatCount(documents) },
  { title: 'Symbols', class: 'number wide-only', cell: ({ symbols }) => formatCount(symbols) },
  { title: 'Shards', class: 'number wide-only', cell: ({ shards }) => formatCount(shards) },
  { title: 'Size', class: 'number', cell: ({ bytes }) => formatBytes(bytes) },
  {
    title: 'Published',
    class: 'number wide-only muted',
    cell: ({ publishedAt }) => <Age time={publishedAt} />,
  },
];
