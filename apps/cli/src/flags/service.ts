import { Option } from 'commander';

export interface ServiceFlags {
  redis?: string;
  store?: string;
  server?: string;
  token?: string;
}

export function redisFlag(): Option {
  return new Option('--redis <url>', 'the Redis that holds the queue').env('SUFFIXMILL_REDIS');
}

export function storeFlag(): Option {
  return new Option('--store <location>', 'a folder or s3://BUCKET/PREFIX').env('SUFFIXMILL_STORE');
}

export function serverFlag(): Option {
  return new Option('--server <url>', 'the address of a suffixmill server').env('SUFFIXMILL_SERVER');
}

export function tokenFlag(): Option {
  return new Option('--token <token>', "the server's access token").env('SUFFIXMILL_TOKEN');
}
