export { bytesOf } from './bytes.ts';
export { finishHash, startHash } from './hash.ts';
export {
  type Alphabet,
  createManifest,
  distinctShards,
  encodeManifest,
  type IndexSummary,
  isShardFileName,
  looksLikeManifest,
  MANIFEST_FILE,
  MAX_MANIFEST_BYTES,
  type Manifest,
  parseManifest,
  type ShardEntry,
  shardFileName,
  summarize,
} from './manifest.ts';
export type { Column } from './read/columns.ts';
export { openLocalFile } from './read/file.ts';
export { openFolder, readFolderManifest } from './read/folder.ts';
export type { Shard } from './read/shard.ts';
export { type ReaderOptions, StoredIndex } from './read/stored-index.ts';
export {
  type VerifiableFile,
  verifyFrame,
  verifyShard,
  verifyShardFile,
} from './read/verify.ts';
export { MINIMA_BLOCK, minimaLevelStarts } from './shard/minima.ts';
export { DOCUMENT_SECTIONS, type DocumentSection, shardId } from './shard/sections.ts';
export { ShardEncoder } from './write/shard-encoder.ts';
