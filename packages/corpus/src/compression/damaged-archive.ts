/** Compressed data that cannot be unpacked. The message continues "the gzip data ...". */
export class DamagedArchive extends Error {
  readonly remedy: string;

  constructor(message: string, remedy = 'Copy or download the file again') {
    super(message);
    this.remedy = remedy;
  }
}
