// Packs the built server as an MCP bundle that needs nothing else installed. Usage: bundle.mjs [FILE]
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';

const CONTENT = ['manifest.json', 'package.json', 'LICENSE', 'prompts', 'dist'];
/** The library, the source maps, and the code caches, which suit only the Node that built them. */
const UNUSED = /^dist[\\/](?:index\.js|mermaid\.js|remark\.js|library|types)$|\.(?:map|cache)$/;

const stage = mkdtempSync(join(tmpdir(), 'inkpane-bundle-'));
try {
  for (const path of CONTENT) {
    cpSync(path, join(stage, path), { recursive: true, dereference: true, filter: (from) => !UNUSED.test(from) });
  }
  const { stdout } = await execa('mcpb', ['pack', stage, process.argv[2] ?? 'inkpane.mcpb'], { preferLocal: true });
  console.log(stdout.slice(stdout.indexOf('Archive Details')));
} finally {
  rmSync(stage, { recursive: true, force: true });
}
