import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { tests as examples } from 'commonmark-spec';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import packaged from '../../package.json';
import * as sources from '../../src/index.ts';
import { connect, ROOT } from '../support/inkpane.ts';
import { privateFolder } from '../support/sandbox.ts';

function filesIn(folder, ending) {
  return readdirSync(folder, { recursive: true }).flatMap((name) => (name.endsWith(ending) ? join(folder, name) : []));
}

/** The programs alone, with neither fonts nor node_modules. Gives the copy's dist/. */
function copyOfPrograms() {
  const root = privateFolder();
  for (const path of ['package.json', 'dist/cli.js', 'dist/worker.js', 'dist/programs']) {
    cpSync(ROOT + path, join(root, path), { recursive: true });
  }
  return join(root, 'dist');
}

function edit(dist, from, to) {
  const file = filesIn(dist, '.cjs').find((path) => readFileSync(path, 'utf8').includes(from));
  writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
  return file;
}

describe('what is shipped', () => {
  it('draws every CommonMark example as the sources do, in the library and in the server', async () => {
    const library = await import(`${ROOT}dist/index.js`);
    const { call } = await connect();
    expect(examples.length).toBeGreaterThan(600);
    for (const { markdown } of examples) {
      const source = `Example\n\n${markdown.replaceAll('→', '\t')}`;
      const expected = await sources.renderMarkdown(source, { width: 80 });
      expect(await library.renderMarkdown(source, { width: 80 })).toEqual(expected);
      expect((await call('render_markdown', { source })).texts[0]).toBe(expected.text);
    }
  });

  it('exports what the sources export, and no more', async () => {
    expect(Object.keys(await import(`${ROOT}dist/index.js`)).sort()).toEqual(Object.keys(sources).sort());
  });

  it('has the licence of each bundled package, and installs none besides', () => {
    const notices = readFileSync(`${ROOT}dist/THIRD-PARTY.txt`, 'utf8');
    const paths = filesIn(`${ROOT}dist`, '.map').flatMap((map) => JSON.parse(readFileSync(map, 'utf8')).sources);
    const bundled = new Set(paths.flatMap((path) => /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
    expect(bundled).toContain('markdown-it');
    expect([...bundled, '@shikijs/langs'].filter((name) => !notices.includes(`${name} `))).toEqual([]);
    expect(packaged.dependencies).toBeUndefined();
  });

  it('has types that name no package which a user may lack', () => {
    const declarations = filesIn(`${ROOT}dist/types`, '.d.ts').map((file) => readFileSync(file, 'utf8'));
    const named = Array.from(declarations.join('\n').matchAll(/(?:\bfrom |\bimport\()['"]([^'"]+)/g), ([, id]) => id);
    expect(named).toContain('./api/markdown.ts');
    const peers = Object.keys(packaged.peerDependencies ?? {}).map((name) => name.replace('@types/', ''));
    const lacking = named.filter((id) => !(id.startsWith('.') || isBuiltin(id) || peers.includes(id)));
    expect(lacking, 'Mark the export that leads to it as @internal').toEqual([]);
  });
});

describe('a program', () => {
  it('runs from caches that V8 accepts', async () => {
    const dist = copyOfPrograms();
    const report = `process.on('exit', () => {
      console.error([...chunks.values()].map(({ script }) => script.cachedDataRejected).join());
    });`;
    writeFileSync(`${dist}/cli.js`, readFileSync(`${dist}/cli.js`, 'utf8') + report);
    const { stderr } = await execa(process.execPath, [`${dist}/cli.js`], { input: '# Hi', env: { NODE_OPTIONS: '' } });
    expect(stderr).toMatch(/^false(?:,false)+$/);
  });

  it('draws text in a thread from caches too', async () => {
    const worker = `${copyOfPrograms()}/worker.js`;
    const report = `const { parentPort } = await import('node:worker_threads');
      const post = parentPort.postMessage.bind(parentPort);
      parentPort.postMessage = () => post([...chunks.values()].map(({ script }) => script.cachedDataRejected));`;
    writeFileSync(worker, readFileSync(worker, 'utf8') + report);
    const parent = `const worker = new worker_threads.Worker(process.argv[1]);
      worker.postMessage({ job: 'text', request: { source: 'graph LR; a --> b', width: 80 } });
      worker.on('message', (rejected) => { console.log(rejected.join()); process.exit(); });`;
    const { stdout } = await execa(process.execPath, ['-e', parent, worker], { env: { NODE_OPTIONS: '' } });
    expect(stdout).toContain('false,false,false');
    expect(stdout).not.toContain('true');
  });

  it('runs its new code after an edit of the same length', async () => {
    const dist = copyOfPrograms();
    const file = edit(dist, 'Print the version.', 'Print the edition.');
    expect(filesIn(dist, '.cache').filter((cache) => cache.startsWith(file))).toHaveLength(1);
    expect((await execa(process.execPath, [`${dist}/cli.js`, '--help'])).stdout).toContain('Print the edition.');
  });

  it('runs a chunk of any length', async () => {
    const dist = copyOfPrograms();
    const file = join(dist, 'programs/cli.cjs');
    writeFileSync(file, ' '.repeat(5_000_000) + readFileSync(file, 'utf8'));
    const { stdout } = await execa(process.execPath, [`${dist}/cli.js`, '--version']);
    expect(stdout).toBe(`inkpane ${packaged.version}`);
  });

  it('runs on a Node that has no getBuiltinModule', async () => {
    const flags = ['--import', 'data:text/javascript,delete process.getBuiltinModule'];
    const { stdout } = await execa(process.execPath, [...flags, `${ROOT}dist/cli.js`, '--version']);
    expect(stdout).toBe(`inkpane ${packaged.version}`);
  });

  it('gives the source file of an error under --enable-source-maps', async () => {
    const dist = copyOfPrograms();
    const trap = `data:text/javascript,process.argv.slice = () => { throw new Error('trapped'); }`;
    const flags = ['--enable-source-maps', '--import', trap];
    const { stderr } = await execa(process.execPath, [...flags, `${dist}/cli.js`], { reject: false });
    const line = readFileSync(`${ROOT}src/cli.ts`, 'utf8').split('process.argv.slice')[0].split('\n').length;
    expect(stderr).toContain(`src/cli.ts:${line}:`);
  });
});
