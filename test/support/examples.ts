import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CLI } from './cli.ts';
import { runProcess } from './process.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The part of one of our pages that is under a heading. */
export function readSection(page: string, heading: string): string {
  const sections = readFileSync(join(ROOT, page), 'utf8').split(/^## /m);
  const section = sections.find((text) => text.startsWith(heading));
  if (!section) throw new Error(`${page} has no heading "${heading}"`);
  return section;
}

/** Runs each block of code as a user who has installed us in `cwd` would, and returns what each printed. */
export async function runExamples(markdown: string, cwd: string): Promise<string[]> {
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/suffixmill'));
  const printed: string[] = [];
  for (const [, language, code] of markdown.matchAll(/^```(sh|js)\n(.*?)^```/gms)) {
    const script = `suffixmill() { "$NODE" "$CLI" "$@"; }\n${code}`;
    const [file, args] =
      language === 'sh' ? ['sh', ['-ec', script]] : [process.execPath, ['--input-type=module', '-e', code]];
    const env = { NODE: process.execPath, CLI };
    const { status, stdout, stderr } = await runProcess(file, args, { cwd, env });
    if (status !== 0) throw new Error(`this example ended with ${status}:\n${code}\n${stderr}`);
    printed.push(stdout);
  }
  return printed;
}
