import { hash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { App } from '../app.ts';
import { contentSecurityPolicy } from './policy.ts';

const FOLDER = fileURLToPath(new URL('./dashboard', import.meta.url));

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

const POLICY = contentSecurityPolicy();

interface PageFile {
  type: string;
  content: Buffer;
  etag: string;
}

/** The dashboard holds no data, so it needs no token. Its files are read once: no request names a path on disk. */
export function dashboardRoutes(app: App): void {
  const files = readFiles();
  app.get('/*', { config: { needs: 'link' }, schema: { hide: true } }, ({ url, headers }, reply) => {
    const [path] = url.split('?', 1);
    const file = files.get(path) ?? (isView(path, headers.accept) ? files.get('/index.html') : undefined);
    if (!file) return reply.callNotFound();
    reply.headers({
      'content-security-policy': POLICY,
      'referrer-policy': 'same-origin',
      'cache-control': 'no-cache',
      etag: file.etag,
    });
    if (headers['if-none-match'] === file.etag) return reply.code(304).send();
    return reply.type(file.type).send(file.content);
  });
}

/** Each view has its own address, and all are the one page. */
function isView(path: string, accept = ''): boolean {
  return path === '/' || (accept.includes('text/html') && !/^\/v\d+(\/|$)/.test(path));
}

function readFiles(): Map<string, PageFile> {
  const names = existsSync(FOLDER) ? readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }) : [];
  const files = new Map<string, PageFile>();
  for (const name of names.filter((name) => extname(name) in TYPES)) {
    const content = readFileSync(join(FOLDER, name));
    const etag = `"${hash('sha256', content, 'base64url')}"`;
    files.set(`/${name.replaceAll(sep, '/')}`, { type: TYPES[extname(name)], content, etag });
  }
  return files;
}
