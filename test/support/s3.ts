import { devNull } from 'node:os';
import { fileURLToPath } from 'node:url';
import { TestProcess } from './process.ts';

export interface S3Fault {
  /** Answers 503, 403 or 507; drops the connection; sends half of an object and hangs up; or ignores a range. Default: `busy`. */
  kind?: 'busy' | 'denied' | 'full' | 'reset' | 'cut' | 'rangeless';
  /** How many requests it strikes. Default: all, until `recover`. */
  times?: number;
  method?: 'GET' | 'HEAD' | 'PUT' | 'POST' | 'DELETE';
  /** Strikes only requests whose path and query hold this. */
  path?: string;
}

export interface TestS3 {
  /** The settings that lead to this server. */
  env: Record<string, string>;
  /** An empty store: a new prefix in the bucket `test`. */
  newLocation(): string;
  /** Stores an object under any `s3://test/...` address, as another program would. */
  put(address: string, content: string | Uint8Array): Promise<void>;
  fail(fault?: S3Fault): Promise<void>;
  recover(): Promise<void>;
}

/**
 * Starts an S3 server on loopback, in a process that is killed when the test file ends. It also points this
 * process's environment at it, so stores opened and children started afterwards reach no other.
 */
export async function startS3(): Promise<TestS3> {
  const script = fileURLToPath(new URL('./s3-server.mjs', import.meta.url));
  const server = new TestProcess(process.execPath, [script], { input: null });
  const [, endpoint] = await server.waitFor(/listening on (\S+)\n/);
  const env = {
    AWS_ENDPOINT_URL: endpoint,
    AWS_ACCESS_KEY_ID: 'test',
    AWS_SECRET_ACCESS_KEY: 'test',
    AWS_REGION: 'us-east-1',
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
  };
  for (const name of Object.keys(process.env)) if (name.startsWith('AWS_')) delete process.env[name];
  Object.assign(process.env, env);

  let stores = 0;
  let orders = 0;
  async function order(fault: S3Fault | null) {
    const number = ++orders;
    server.child.stdin.write(`${JSON.stringify({ number, fault })}\n`);
    await server.waitFor(new RegExp(`obeyed ${number}\\.`));
  }
  return {
    env,
    newLocation: () => `s3://test/store-${++stores}`,
    async put(address, content) {
      const path = address.slice('s3://'.length).split('/').map(encodeURIComponent).join('/');
      const headers = { 'content-type': 'application/octet-stream' };
      const response = await fetch(`${endpoint}/${path}`, {
        method: 'PUT',
        headers,
        body: Buffer.from(content),
      });
      if (!response.ok) throw new Error(`${address} was not stored: ${await response.text()}`);
    },
    fail: (fault) => order({ kind: 'busy', ...fault }),
    recover: () => order(null),
  };
}
