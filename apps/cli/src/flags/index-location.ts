import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { type ServiceFlags, serverFlag, storeFlag, tokenFlag } from './service.ts';

export type IndexFlags = Omit<ServiceFlags, 'redis'>;

export type IndexLocation =
  | { kind: 'folder'; path: string }
  | { kind: 'store'; store: string; name: string }
  | { kind: 'server'; server: string; token?: string; name: string };

/** Declares INDEX as a command's first argument, with the flags that say where a name is looked up. */
export function withIndex(command: Command, term = '<index>'): Command {
  return command
    .argument(term, 'an index folder, or a name in --store or on --server')
    .addOption(storeFlag())
    .addOption(serverFlag())
    .addOption(tokenFlag());
}

/**
 * Decides what INDEX means. Variables stay set for a whole shell session, so they never hide a folder that is
 * there. A store is read directly, which is faster, so it goes before a server.
 */
export function locateIndex(index: string, flags: IndexFlags): IndexLocation {
  const { store, server, token } = flags;
  if (store && store !== process.env.SUFFIXMILL_STORE) return { kind: 'store', store, name: index };
  if (server && server !== process.env.SUFFIXMILL_SERVER)
    return { kind: 'server', server, token, name: index };
  if (/[/\\]/.test(index) || existsSync(index)) return { kind: 'folder', path: index };
  if (store) return { kind: 'store', store, name: index };
  if (server) return { kind: 'server', server, token, name: index };
  return { kind: 'folder', path: index };
}
