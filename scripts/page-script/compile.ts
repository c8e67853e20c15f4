import { createHash } from 'node:crypto';
import { buildSync } from 'esbuild';

/** The script of a page, with the hash by which the page's policy lets it run. */
export function compilePageScript(): { code: string; sha256: string } {
  const { outputFiles } = buildSync({
    entryPoints: ['src/browser/page-script.ts'],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    write: false,
  });
  const code = outputFiles[0]?.text.trim() ?? '';
  return { code, sha256: createHash('sha256').update(code).digest('base64') };
}
