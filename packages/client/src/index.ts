export { type Client, createClient, type RemoteInput, type RemoteSubmitOptions } from './client.ts';
export type { RemoteIndex } from './remote-index.ts';
export type { ClientOptions } from './transport.ts';
export type * from './types.ts';
