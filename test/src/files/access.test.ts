import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { foldersOf, writablePath } from '../../../src/files/access.ts';
import { SEQUENCE } from '../../support/diagrams.ts';
import { connect } from '../../support/inkpane.ts';
import { privateFolder } from '../../support/sandbox.ts';

function folderWithNote(folder = privateFolder()) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'note.md'), 'Pelicans');
  return { folder, note: join(folder, 'note.md') };
}

async function start(options) {
  const server = await connect(options);
  return {
    ...server,
    read: async (path) => (await server.call('render_markdown', { path })).text,
    write: async (outputPath) => (await server.call('render_mermaid_svg', { source: SEQUENCE, outputPath })).text,
  };
}

describe('path', () => {
  it('reaches the working folder and the temporary folder, by any spelling', async () => {
    const { read, cwd, env } = await start();
    const { note } = folderWithNote(cwd);
    const temporary = folderWithNote(env.TMPDIR);
    for (const path of ['note.md', note, pathToFileURL(note).href, temporary.note, '~/tmp/note.md']) {
      expect(await read(path)).toBe('Pelicans');
    }
  });

  it("follows the client's roots as they change", async () => {
    const [first, second] = [folderWithNote(), folderWithNote()];
    const roots = [first.folder];
    const { read, client } = await start({ roots });
    expect(await read('note.md')).toBe('Pelicans');
    expect(await read(second.note)).toContain('outside');
    roots[0] = second.folder;
    await client.sendRootsListChanged();
    expect(await read(second.note)).toBe('Pelicans');
    expect(await read(first.note)).toContain('outside');
  });

  it('reaches every folder named by --allow', async () => {
    const named = [folderWithNote(), folderWithNote(), folderWithNote()];
    const { read } = await start({ args: ['--allow', named[0].folder, named[1].folder, `--allow=${named[2].folder}`] });
    for (const { note } of named) expect(await read(note)).toBe('Pelicans');
  });

  it('refuses any other folder, however it is reached, and says how to allow it', async () => {
    const parent = privateFolder();
    const inside = folderWithNote(join(parent, 'work'));
    const outside = folderWithNote(join(parent, 'work-private'));
    symlinkSync(outside.note, join(inside.folder, 'link.md'));
    symlinkSync(outside.folder, join(inside.folder, 'door'));
    const { read } = await start({ cwd: inside.folder });
    for (const path of [outside.note, '../work-private/note.md', 'link.md', 'door/note.md', 'door/absent.md']) {
      expect(await read(path)).toContain(`--allow ${outside.folder}`);
    }
  });

  it('does not take / for a working folder', async () => {
    const { read } = await start({ cwd: '/' });
    expect(await read(folderWithNote().note)).toContain('outside');
    expect(await read('note.md')).toContain('absolute path');
  });

  it('takes only regular markdown, Mermaid and text files', async () => {
    const { read, cwd } = await start();
    writeFileSync(join(cwd, 'settings.json'), '{}');
    symlinkSync('settings.json', join(cwd, 'settings.md'));
    mkdirSync(join(cwd, 'folder.md'));
    await execa('mkfifo', [join(cwd, 'pipe.md')]);
    writeFileSync(join(cwd, 'huge.md'), 'a'.repeat(2_000_001));
    expect(await read('settings.json')).toContain('path takes .md');
    expect(await read('settings.md')).toContain('path takes .md');
    expect(await read('folder.md')).toContain('not a regular file');
    expect(await read('pipe.md')).toContain('not a regular file');
    expect(await read('absent.md')).toContain('no such file');
    expect(await read('huge.md')).toContain('More than 2000000');
  });
});

describe('outputPath', () => {
  it('writes only .svg and .png, and only in the allowed folders', async () => {
    const { write, cwd } = await start();
    const { note } = folderWithNote(cwd);
    const outside = privateFolder();
    symlinkSync(note, join(cwd, 'note.svg'));
    symlinkSync(join(outside, 'new.svg'), join(cwd, 'dangling.svg'));
    expect(await write('note.md')).toContain('.svg or .png');
    expect(await write('note.svg')).toContain('link to another kind of file');
    expect(await write(join(outside, 'new.svg'))).toContain('--allow');
    expect(await write('dangling.svg')).toContain('--allow');
    expect(readFileSync(note, 'utf8')).toBe('Pelicans');
    expect(readdirSync(outside)).toEqual([]);
  });
});

it("allows /tmp on macOS beside the user's own temporary folder", () => {
  const own = privateFolder();
  vi.stubEnv('TMPDIR', own);
  onTestFinished(() => vi.unstubAllEnvs());
  for (const folder of [own, '/tmp']) {
    expect(writablePath(join(folder, 'tide.svg'), foldersOf([], [], 'darwin'))).toMatch(/tide\.svg$/);
  }
  expect(() => writablePath('/tmp/tide.svg', foldersOf([], [], 'linux'))).toThrow('outside');
});
