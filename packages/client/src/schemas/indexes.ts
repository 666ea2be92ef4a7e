import { z } from 'zod';
import { time, version, whole } from './values.ts';

export const publishedIndex = z
  .object({
    name: z.string(),
    version: z.string().describe('The id of the job that published it'),
    publishedAt: time,
    id: z.string().describe('A hash of the content'),
    documents: whole,
    symbols: whole,
    shards: whole,
    bytes: whole.describe('The size on disk'),
    kind: z.enum(['text', 'binary', 'sequence', 'tokens']),
    width: z.literal([1, 2, 4]).describe('Bytes in a symbol'),
    nucleotide: z.boolean(),
  })
  .meta({ id: 'PublishedIndex' });

export const indexList = z.object({ indexes: z.array(publishedIndex) });

export const versionList = z.object({ versions: z.array(publishedIndex).describe('The current one first') });

export const versionChoice = z.strictObject({ version });
