import type { S3, S3ClientConfig } from '@aws-sdk/client-s3';
import { SuffixmillError } from '@suffixmill/core';
import { s3Fault } from './s3-errors.ts';

/** A connection that carries nothing for this long is given up, and the request made again. */
export const SILENCE_MS = 30_000;

export interface S3Object {
  path: string;
  size: number;
  modified: Date;
  /** Changes when the object is replaced. */
  etag?: string;
}

/** One bucket, reached with the environment's settings. The SDK loads at the first request. */
export class Bucket {
  readonly name: string;
  readonly #settings = clientSettings(process.env);
  #client?: Promise<S3>;

  constructor(name: string) {
    this.name = name;
  }

  address(path: string): string {
    return `s3://${this.name}/${path}`;
  }

  /** Makes a request about `path`. The SDK retries passing faults, with back-off. */
  async call<T>(
    action: 'read' | 'write' | 'list' | 'remove',
    path: string,
    request: (s3: S3, object: { Bucket: string; Key: string }) => Promise<T>,
  ): Promise<T> {
    this.#client ??= connect(this.#settings);
    const client = await this.#client;
    return request(client, { Bucket: this.name, Key: path }).catch((error) => {
      throw s3Fault(error, action, this.address(path));
    });
  }

  async head(path: string): Promise<S3Object> {
    const head = await this.call('read', path, (s3, object) => s3.headObject(object));
    return {
      path,
      size: head.ContentLength ?? 0,
      modified: head.LastModified ?? new Date(),
      etag: head.ETag,
    };
  }

  async *list(prefix: string, pageSize?: number): AsyncIterable<S3Object> {
    let token: string | undefined;
    do {
      const page = await this.call('list', prefix, (s3, { Bucket }) =>
        s3.listObjectsV2({ Bucket, Prefix: prefix, MaxKeys: pageSize, ContinuationToken: token }),
      );
      for (const { Key = '', Size = 0, LastModified = new Date(), ETag } of page.Contents ?? []) {
        yield { path: Key, size: Size, modified: LastModified, etag: ETag };
      }
      token = page.NextContinuationToken;
    } while (token);
  }

  /** The multipart uploads that were neither completed nor aborted. */
  async *uploads(prefix: string): AsyncIterable<{ path: string; id?: string; started: Date }> {
    let after: { KeyMarker?: string; UploadIdMarker?: string } = {};
    for (;;) {
      const page = await this.call('list', prefix, (s3, { Bucket }) =>
        s3.listMultipartUploads({ Bucket, Prefix: prefix, ...after }),
      );
      for (const { Key = '', UploadId, Initiated = new Date() } of page.Uploads ?? []) {
        yield { path: Key, id: UploadId, started: Initiated };
      }
      // Some compatible servers leave the next page's markers out. They are those of the last upload.
      const last = page.Uploads?.at(-1);
      after = {
        KeyMarker: page.NextKeyMarker || last?.Key,
        UploadIdMarker: page.NextUploadIdMarker || last?.UploadId,
      };
      if (!page.IsTruncated || !after.KeyMarker) return;
    }
  }
}

export function clientSettings(env: NodeJS.ProcessEnv): S3ClientConfig {
  const endpoint = env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined;
  if (endpoint && !(/^https?:\/\//i.test(endpoint) && URL.canParse(endpoint))) {
    throw new SuffixmillError('invalid_argument', 'AWS_ENDPOINT_URL must be an http:// or https:// address.');
  }
  const pathStyle = env.AWS_S3_FORCE_PATH_STYLE;
  return {
    endpoint,
    // A private server seldom has a host name for each bucket.
    forcePathStyle: pathStyle ? /^(true|1)$/i.test(pathStyle) : endpoint !== undefined,
    region: env.AWS_REGION || env.AWS_DEFAULT_REGION || 'us-east-1',
    followRegionRedirects: true,
    maxAttempts: Number(env.AWS_MAX_ATTEMPTS) || 5,
    // Many compatible servers refuse the optional checksums, and the signature covers each body's hash already.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    requestHandler: { connectionTimeout: 5_000, socketTimeout: SILENCE_MS },
  };
}

async function connect(settings: S3ClientConfig): Promise<S3> {
  // The SDK warns that its later releases need a newer Node.js. Ours is pinned, so users have nothing to do.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  const { S3 } = await import('@aws-sdk/client-s3');
  return new S3(settings);
}
