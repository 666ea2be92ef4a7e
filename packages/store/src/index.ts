export { Catalog, type PublishRequest } from './catalog/catalog.ts';
export { type CleanOptions, type CleanReport, cleanStore } from './catalog/clean.ts';
export { keys } from './catalog/layout.ts';
export { IndexListing, type PublishedIndex } from './catalog/listing.ts';
export { type LocalIndex, type LocalIndexOptions, localIndex } from './catalog/local-index.ts';
export { checkName, isName } from './catalog/names.ts';
export type { RunningJob } from './catalog/needs.ts';
export type { Version } from './catalog/version-record.ts';
export { diskFault } from './directory/disk-errors.ts';
export { writeOutputFile } from './directory/output-file.ts';
export { syncFolder } from './directory/pending-file.ts';
export { openStore } from './open-store.ts';
export { isS3Address } from './s3/address.ts';
export { listS3Inputs, type S3Input, s3Sources } from './s3/inputs.ts';
export {
  type Content,
  listAll,
  readWhole,
  removeAll,
  type Store,
  type StoredFile,
  type TransferOptions,
  type WriteOptions,
} from './store.ts';
