// The three ways in which a stranger gets inkpane, each tried in an empty folder outside the checkout.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { APPS, showInHost } from '../support/app-host.ts';
import { CHROMIUM, openTab } from '../support/browser.ts';
import { FLOWCHART } from '../support/diagrams.ts';
import { connect, ROOT } from '../support/inkpane.ts';
import { findProgram } from '../support/programs.ts';
import { privateFolder } from '../support/sandbox.ts';
import { startTmux, TMUX } from '../support/tmux.ts';

const tab = CHROMIUM && openTab();

const QUIET = ['--prefer-offline', '--no-audit', '--no-fund'];
const PROGRAM = `
import { renderMarkdown, renderMermaidPNG, type Diagnostic } from 'inkpane';
import { renderMermaidText, THEMES } from 'inkpane/mermaid';
const found: Diagnostic[] = (await renderMarkdown('# Hi', { width: 40 })).diagnostics;
const png: Uint8Array = await renderMermaidPNG(${JSON.stringify(FLOWCHART)}, THEMES.nord);
console.log(found.length, png[1], renderMermaidText(${JSON.stringify(FLOWCHART)}).form);
// @ts-expect-error: were the types missing, this would pass as any
export const wrong = () => renderMermaidText(1);
`;

/** The checkout as git sees it. Packing rebuilds dist/, which the other tests are using, so it happens in a copy. */
async function copyOfCheckout() {
  const copy = privateFolder();
  const { stdout } = await execa('git', ['ls-files', '--cached', '--others', '--exclude-standard'], {
    cwd: ROOT,
    lines: true,
  });
  for (const path of stdout.filter((path) => existsSync(ROOT + path))) cpSync(ROOT + path, join(copy, path));
  return copy;
}

async function expectShowsView(argv) {
  const { client } = await connect({ argv, capabilities: APPS });
  const given = { source: FLOWCHART };
  const { frame, asked } = await showInHost(tab.browser, client, 'render_mermaid_svg', given, { dropMeta: true });
  expect(await frame.locator('.ip-picture svg').first().textContent()).toContain('Order');
  expect(asked.faults).toEqual([]);
}

async function expectServesAll(argv) {
  if (tab) await expectShowsView(argv);
  const tmux = TMUX && (await startTmux());
  const { call, client } = await connect({ argv, env: tmux?.callerEnv });
  const code = '```python\ndef ship(): return "done"\n```';
  const highlighted = await call('render_markdown', { source: code, color: true, theme: 'rose-pine' });
  expect(highlighted.text).toMatch(/\d+mdef\W/);
  expect((await call('render_mermaid_ascii', { source: FLOWCHART })).text).toMatch(/│ +Order +│/);
  expect((await call('render_mermaid_svg', { source: FLOWCHART, format: 'png' })).content[0].type).toBe('image');
  expect((await call('validate_directives', { source: ':::panel' })).text).toContain('line 1');
  expect((await client.getPrompt({ name: 'authoring_guide' })).messages[0].content.text).toContain(':::gauge');
  if (!tmux) return;
  const [id] = /%\d+/.exec((await call('open_tmux_pane', { source: code })).text);
  await tmux.shows(id, 'def ship()');
}

async function expectInstalls(spec) {
  const cwd = privateFolder();
  const run = execa({ cwd });
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  await run('npm', ['install', ...QUIET, spec]);
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['inkpane']);
  expect((await run('npx', ['--no', 'inkpane'], { input: FLOWCHART })).stdout).toContain('Order');
  await expectServesAll([join(cwd, 'node_modules/.bin/inkpane'), 'mcp']);
  writeFileSync(join(cwd, 'program.ts'), PROGRAM);
  await run(`${ROOT}node_modules/.bin/tsc`, ['--strict', '--module', 'nodenext', '--target', 'es2023', 'program.ts']);
  expect((await run(process.execPath, ['program.js'])).stdout).toBe('0 80 drawing');
}

describe('a stranger gets a working inkpane', { timeout: 600_000 }, () => {
  it('from npm pack, which publint finds clean', async () => {
    const cwd = await copyOfCheckout();
    symlinkSync(`${ROOT}node_modules`, join(cwd, 'node_modules'));
    const tarball = join(cwd, (await execa('npm', ['pack', '--silent'], { cwd, lines: true })).stdout.at(-1));
    const linted = await execa('publint', ['run', tarball, '--strict'], { cwd: ROOT, preferLocal: true });
    expect(linted.stdout).toContain('All good');
    await expectInstalls(tarball);
  });

  it('from a git URL', async () => {
    const cwd = await copyOfCheckout();
    const git = (...args) =>
      execa('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], { cwd });
    await git('init');
    await git('add', '.');
    await git('commit', '--no-gpg-sign', '--no-verify', '-m', 'Copy');
    await expectInstalls(`git+${pathToFileURL(cwd).href}`);
  });

  it.skipIf(!findProgram('unzip'))('from the unpacked bundle, started as its manifest says', async () => {
    const folder = privateFolder();
    const unpacked = join(folder, 'My extensions');
    mkdirSync(unpacked);
    await execa(process.execPath, ['scripts/bundle.mjs', join(folder, 'inkpane.mcpb')], { cwd: ROOT });
    await execa('unzip', ['-q', join(folder, 'inkpane.mcpb'), '-d', unpacked]);
    const { command, args } = JSON.parse(readFileSync(join(unpacked, 'manifest.json'), 'utf8')).server.mcp_config;
    await expectServesAll([command, ...args.map((arg) => arg.replace(/\$\{__dirname\}/, unpacked))]);
  });
});
