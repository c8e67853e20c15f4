import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { parse } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { describe, expect, it } from 'vitest';
import { messageDisplays, plain } from '../../support/hooks.ts';
import { CLI, connect, ROOT } from '../../support/inkpane.ts';
import { privateFolder } from '../../support/sandbox.ts';

const STORE = '.local/share/inkpane';
const PLUGIN = `${STORE}/marketplace/plugin`;
const VS_CODE = process.platform === 'darwin' ? 'Library/Application Support/Code/User' : '.config/Code/User';
const OLD_SERVER = { command: 'node', args: ['/old/inkpane/dist/server.js', '--allow', '/notes'], env: { A: '$B' } };

/** A new home, with these files in it. Its PATH holds only Node and stand-ins, so no real host can be found. */
function machine(files = {}, programs = []) {
  const root = privateFolder();
  const [home, bin] = [join(root, "it's $home"), join(root, 'bin')];
  const write = (name, content) => {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), typeof content === 'string' ? content : JSON.stringify(content));
  };
  for (const folder of [home, bin]) mkdirSync(folder);
  for (const [name, content] of Object.entries(files)) write(name, content);
  symlinkSync(process.execPath, join(bin, 'node'));
  for (const name of programs) {
    const script = `#!/bin/sh\nexec node "${ROOT}test/support/stand-in-host.mjs" ${name} "$@"\n`;
    writeFileSync(join(bin, name), script, { mode: 0o755 });
  }
  const env = { HOME: home, PATH: bin, TMPDIR: root, TMUX_TMPDIR: root };
  const read = (name) => readFileSync(join(home, name), 'utf8');
  const allFiles = () => readdirSync(home, { recursive: true }).filter((name) => statSync(join(home, name)).isFile());
  return {
    home,
    env,
    read,
    write,
    json: (name) => parse(read(name)),
    contents: () => Object.fromEntries(allFiles().map((name) => [name, read(name)])),
    times: () => allFiles().map((name) => [name, statSync(join(home, name)).mtimeMs]),
    /** Gives the result, with the commands that it had the hosts run. */
    async setup(args = [], { cli = CLI, variables = {} } = {}) {
      writeFileSync(join(root, 'commands'), '');
      const options = { env: { ...env, ...variables }, extendEnv: false, cwd: home, reject: false };
      const result = await execa(process.execPath, [cli, 'setup', ...args], options);
      return { ...result, commands: readFileSync(join(root, 'commands'), 'utf8').split('\n').filter(Boolean) };
    },
  };
}

async function expectToDraw({ command, args = [] }, env) {
  const { call } = await connect({ argv: [command, args].flat(), env });
  expect((await call('render_markdown', { source: '```js\nlet rye\n```', color: true })).text).toContain('rye');
}

describe('a host with a settings file', () => {
  const FILES = {
    '.gemini/settings.json':
      '{\n  // mine\n  "mcpServers": {\n    "files": { "command": "serve", "args": ["/src/inkpane", "$KEY"] } // too\n  }\n}\n',
    '.config/opencode/opencode.jsonc': '{\r\n\t"theme": "nord", /* mine */\r\n}',
    '.cursor/argv.json': '{}',
    [`${VS_CODE}/mcp.json`]: '{ "servers": {}, "inputs": [] }',
  };

  it('is found and set up, is not touched by a second run, and is as it was after --remove', async () => {
    const { setup, json, read, contents, times, env } = machine(FILES);
    const dry = await setup(['--dry-run']);
    expect(contents()).toEqual(FILES);
    const { stdout, exitCode } = await setup();
    expect(exitCode).toBe(0);
    expect(stdout.match(/^\S.*/gm)).toEqual(['inkpane', 'Gemini CLI', 'opencode', 'Cursor', 'VS Code']);
    expect(dry.stdout).toBe(stdout.replaceAll('  added', '  would add').replace('  copied', '  would copy'));
    expect(read('.gemini/settings.json')).toMatch(/\/\/ mine.*"\$KEY"\] }, \/\/ too/s);
    await expectToDraw(json('.gemini/settings.json').mcpServers.inkpane, env);
    await expectToDraw(json('.config/opencode/opencode.jsonc').mcp.inkpane, env);
    await expectToDraw(json(`${VS_CODE}/mcp.json`).servers.inkpane, { ...env, PATH: '' });
    expect(json('.cursor/mcp.json').mcpServers.inkpane.command).toMatch(/^\//);
    expect(existsSync(new URL(json('.config/opencode/tui.json').plugin[0]))).toBe(true);

    const before = times();
    expect((await setup()).stdout.match(/^ .*/gm)).toEqual(Array(4).fill('  already set up'));
    expect((await setup(['--remove', '--dry-run'])).stdout).toContain('would delete');
    expect(times()).toEqual(before);
    await setup(['cursor', '--remove']);
    await expectToDraw(json('.gemini/settings.json').mcpServers.inkpane, env);
    await setup(['--remove']);
    expect(contents()).toEqual(FILES);
  });

  it('that has inkpane under another name keeps that one entry, with its flags, and gets it back', async () => {
    const files = { '.cursor/mcp.json': JSON.stringify({ mcpServers: { diagrams: OLD_SERVER } }) };
    const { setup, json, contents, home } = machine(files);
    expect((await setup(['--remove'])).stdout).toContain('Setup did not add "diagrams"');
    await setup();
    const args = [`${home}/${STORE}/package/dist/server.js`, '--allow', '/notes'];
    expect(json('.cursor/mcp.json').mcpServers).toEqual({
      diagrams: { command: expect.any(String), args, env: { A: '$B' } },
    });
    await setup(['--remove']);
    expect(contents()).toEqual(files);
  });

  it('that is a link is written through it, and keeps its permissions', async () => {
    const { setup, home, json } = machine({ '.cursor/argv.json': '{}' });
    writeFileSync(`${home}/kept.json`, '{}', { mode: 0o600 });
    symlinkSync(`${home}/kept.json`, `${home}/.cursor/mcp.json`);
    await setup();
    expect(lstatSync(`${home}/.cursor/mcp.json`).isSymbolicLink()).toBe(true);
    expect(Object.keys(json('kept.json').mcpServers)).toEqual(['inkpane']);
    expect(statSync(`${home}/kept.json`).mode & 0o777).toBe(0o600);
  });
});

describe('settings that cannot be understood', () => {
  it.each([
    [
      'gemini',
      '.gemini/settings.json',
      '{\n  "a": 1\n  "b": 2\n}',
      'settings.json:3:3: it is not valid JSON (comma expected)',
    ],
    ['cursor', '.cursor/mcp.json', '[]', 'it does not hold a JSON object'],
    ['cursor', '.cursor/mcp.json', '{"mcpServers": []}', '"mcpServers" is not an object'],
    ['opencode', '.config/opencode/tui.json', '{"plugin": "one"}', '"plugin" is not a list'],
    ['claude', '.claude.json', '{"mcpServers": ', '.claude.json:1:16'],
    ['codex', '.codex/config.toml', 'model = \n', 'config.toml:1:9: it is not valid TOML'],
  ])('are left alone by setup %s, which says where and why', async (host, name, text, message) => {
    const { setup, contents } = machine({ [name]: text }, ['claude', 'codex']);
    expect(await setup([host])).toMatchObject({ exitCode: 1, stderr: expect.stringContaining(message), commands: [] });
    expect(contents()).toEqual({ [name]: text });
  });

  it('do not keep the other hosts from being set up', async () => {
    const { setup, json } = machine({ '.gemini/settings.json': '{', '.cursor/mcp.json': '{}' });
    expect((await setup()).exitCode).toBe(1);
    expect(json('.cursor/mcp.json').mcpServers).toHaveProperty('inkpane');
  });
});

describe('Claude Code and Codex', () => {
  it('get the plugin by their own commands in place of a plain server, and that back after --remove', async () => {
    const toml =
      '[mcp_servers.inkpane]\ncommand = "npx"\nargs = ["inkpane", "mcp", "--allow", "/notes"]\ntool_timeout_sec = 9\n';
    const { setup, json, read, write, home, times } = machine({ '.codex/config.toml': toml }, ['claude', 'codex']);
    const claude = {
      mcpServers: { draw: OLD_SERVER },
      projects: { [home]: { mcpServers: { inkpane: { command: 'x' } } } },
    };
    write('.claude.json', claude);
    expect(await setup(['--dry-run'])).toMatchObject({
      commands: [],
      stdout: expect.stringContaining('would run claude plugin install'),
    });
    const { commands, stdout } = await setup();
    expect(commands).toEqual([
      ...['claude plugin marketplace add', 'claude plugin install', 'claude mcp remove', 'claude mcp remove'],
      'claude plugin install',
      ...['codex plugin marketplace add', 'codex plugin add', 'codex mcp remove'],
    ]);
    expect(stdout).toContain('trust the hook');
    const args = [expect.stringMatching(/server\.js$/), '--allow', '/notes', '--plugin'];
    expect(json(`${PLUGIN}/.mcp.json`).mcpServers.inkpane).toEqual({ ...OLD_SERVER, args });
    expect(json(`${PLUGIN}/codex/mcp.json`).mcpServers.inkpane).toMatchObject({ args, tool_timeout_sec: 9 });

    const before = times();
    expect((await setup()).commands).toEqual([]);
    expect(times()).toEqual(before);
    await setup(['--remove']);
    expect(json('.claude.json')).toEqual(claude);
    expect(parseToml(read('.codex/config.toml'))).toEqual(parseToml(toml));
    expect(existsSync(`${home}/${STORE}`)).toBe(false);
  });

  it("keep the comments above a plain server in Codex's file, which is as it was after --remove", async () => {
    const toml = '# My settings\n[mcp_servers.inkpane]\ncommand = "inkpane" # on the path\nargs = ["mcp"]\n';
    const { setup, read } = machine({ '.codex/config.toml': toml }, ['codex']);
    await setup();
    expect(read('.codex/config.toml')).toContain('# My settings');
    expect(parseToml(read('.codex/config.toml')).mcp_servers).toBeUndefined();
    await setup(['--remove']);
    expect(read('.codex/config.toml')).toBe(toml);
  });

  it("say that permission rules for a plain server do not match the plugin's tools", async () => {
    const files = {
      '.claude.json': { mcpServers: { draw: OLD_SERVER } },
      '.claude/settings.json': { permissions: { deny: ['mcp__draw__open_tmux_pane'] } },
    };
    expect((await machine(files, ['claude']).setup()).stdout).toMatch(/> .*mcp__draw .*mcp__plugin_inkpane_inkpane/);
  });

  it('keep the plain server if the plugin is refused', async () => {
    const { setup, json } = machine({ '.claude.json': { mcpServers: { inkpane: OLD_SERVER } } }, ['claude']);
    const result = await setup([], { variables: { REFUSE: 'plugin install' } });
    expect(result).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('Blocked by your organisation') });
    expect(json('.claude.json').mcpServers).toEqual({ inkpane: OLD_SERVER });
  });

  it('go on working when the package that set them up is gone, and are updated by the next one', async () => {
    const { setup, json, read, env } = machine({}, ['claude']);
    const older = privateFolder();
    for (const name of ['dist', 'prompts', 'package.json']) cpSync(ROOT + name, join(older, name), { recursive: true });
    writeFileSync(`${older}/prompts/skill.md`, 'An older skill');
    await setup([], { cli: `${older}/dist/cli.js` });
    rmSync(older, { recursive: true });
    await expectToDraw(json(`${PLUGIN}/.mcp.json`).mcpServers.inkpane, env);
    const [{ command }] = json(`${PLUGIN}/hooks/hooks.json`).hooks.MessageDisplay[0].hooks;
    const input = JSON.stringify({ session_id: 's', ...messageDisplays([':::panel\nRye\n:::'])[0] });
    const { stdout } = await execa('/bin/sh', ['-c', command], { input, env, extendEnv: false });
    expect(plain(JSON.parse(stdout).hookSpecificOutput.displayContent)).toContain('│ Rye');

    expect((await setup()).commands).toEqual(['claude plugin update']);
    expect(read(`${PLUGIN}/skills/pictures/SKILL.md`)).toContain('Showing a picture');
  });
});

describe('setup refuses', () => {
  it.each([
    [[], 'No host was found'],
    [['claude'], 'claude was not found on PATH'],
    [['codx'], 'Did you mean codex?'],
    [['--ascii'], 'setup takes --remove and --dry-run, not --ascii'],
  ])('%j, and changes nothing', async (args, message) => {
    const { setup, contents } = machine();
    expect(await setup(args)).toMatchObject({ exitCode: 1, stderr: expect.stringContaining(message) });
    expect(contents()).toEqual({});
  });
});
