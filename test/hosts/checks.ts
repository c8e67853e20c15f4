// What a user of each host must see. run.ts starts this, once for each host, inside its namespaces.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterEach, test } from 'node:test';
import { stringify } from 'smol-toml';
import { MODEL_PORT, REAL_HOSTS } from './hosts.ts';
import { startModel } from './model.ts';
import { startHost, tmux } from './user.ts';

assert.deepEqual(Object.keys(networkInterfaces()), ['lo'], 'Start this with npm run test:hosts.');

const [name, verbosity] = process.argv.slice(2);
const host = REAL_HOSTS[name];
const { HOME } = process.env;
const project = join(HOME, 'bakery');
const model = startModel(MODEL_PORT);

const OVEN = { source: ':::panel{title="Oven" color="red"}\nTwelve loaves are in.\n:::' };
const ROAD = '```mermaid\nflowchart LR\n  Field --> Mill --> Bakery --> Market\n```\n';

const setup = (...flags) =>
  execFileSync('node', [resolve('dist/cli.js'), 'setup', name, ...flags], { encoding: 'utf8' });
const only = (wanted, title, check) => name === wanted && test(`${name}: ${title}`, check);
const open = (columns, { variables = [], args = [], ...options } = {}) =>
  startHost({
    command: [...variables, name, ...(host.args ?? []), ...args],
    ready: host.ready,
    folder: project,
    columns,
    model,
    ...options,
  });

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

Object.assign(process.env, host.env);
for (const [file, settings] of Object.entries(host.files(project))) {
  write(join(HOME, file), file.endsWith('.toml') ? stringify(settings) : JSON.stringify(settings));
}
for (const folder of [project, join(project, 'other')]) execFileSync('git', ['init', '-q', folder]);
// This session keeps the server up while the others come and go.
tmux('new-session', '-d', '-s', 'idle', 'cat');

afterEach(() => {
  const panes = tmux('list-panes', '-a', '-F', '#{session_name} #{pane_id}').match(/(?<=^\d+ )%\d+/gm) ?? [];
  for (const pane of verbosity === 'show' ? panes : [])
    console.log(tmux('capture-pane', '-p', '-t', pane).replace(/\n{3,}/g, '\n\n'));
  tmux('kill-session', '-a', '-t', 'idle');
});

test(`${name}: is set up, and a second run changes nothing`, () => {
  assert.match(setup(), /Restart/);
  assert.match(setup(), /^.*\n {2}already set up\n$/);
});

for (const [columns, width] of [
  [72, host.width],
  [200, 100],
]) {
  test(`${name}: shows a tool's picture once, ${width} of ${columns} columns wide`, async () => {
    const screen = await (await open(columns)).ask({ tool: 'render_markdown', args: OVEN });
    assert.deepEqual(
      screen.match(/╭─ Oven ─+╮/g)?.map((top) => top.length),
      [width],
    );
    assert.match(screen, /│ Twelve loaves are in\. +│/);
    assert.equal(model.heard.includes('The picture was shown'), name !== 'gemini');
    assert.equal(model.heard.includes('╭─ Oven'), name !== 'claude');
  });
}

only('claude', 'shows a long picture whole, in order and in colour', async () => {
  const user = await open(72, { rows: 360 });
  const rows = Array.from({ length: 300 }, (_, at) => `loaf ${at}`);
  const source = `:::panel{color="red"}\n${rows.map((row) => `- ${row}`).join('\n')}\n:::`;
  assert.deepEqual((await user.ask({ tool: 'render_markdown', args: { source } })).match(/loaf \d+/g), rows);
  assert.match(user.screen('-e'), /\[38;5;167m│.*loaf 299/);
});

for (const columns of [72, 200]) {
  only('claude', `draws a reply as it streams, at ${columns} columns`, async () => {
    const quoted = `\`\`\`\`markdown\n${ROAD.replace('Field', 'Quoted')}\`\`\`\`\n`;
    const reply = `First\n\n${ROAD}\n1. Second\n\n${`${OVEN.source}\n`.replace(/^(?=.)/gm, '   ')}2. Third\n\n${quoted}\n`;
    const screen = await (await open(columns)).ask({ reply });
    const seen = screen.match(/First|Second|Third|│ Field ├|╭─ Oven ─+╮|Quoted -->|Field -->|:::/g);
    assert.deepEqual(
      seen.map((text) => text.slice(0, 7)),
      ['First', '│ Field', 'Second', '╭─ Oven', 'Third', 'Quoted '],
    );
  });
}

only('claude', 'shows the source that an interrupted reply stopped in', async () => {
  const user = await open(72);
  await user.prompt({ reply: 'First\n\n```mermaid\nflowchart LR\n  Field --> Mill\n', stalls: true });
  await new Promise((done) => setTimeout(done, 6000));
  assert.match(user.screen(), /First/);
  user.press('Escape');
  await user.sees(/flowchart LR\n +Field --> Mill/);
});

const OUTSIDE_TMUX = { variables: ['-u', 'TMUX', '-u', 'TMUX_PANE'] };

only('claude', 'opens its own pane outside tmux, and fits later pictures beside it', async () => {
  const user = await open(150, OUTSIDE_TMUX);
  assert.match(await user.ask({ tool: 'open_tmux_pane', args: OVEN }), /^.{60,}╭─ Oven ─+╮/m);
  assert.match(model.heard, /It is in view/);
  assert.match(await user.ask({ reply: ':::panel{title="Shelf"}\nRye\n:::\n' }), /╭─ Shelf ─+╮/);
  assert.match(
    await user.ask({ tool: 'render_markdown', args: { source: ':::panel{title="Till"}\nRye\n:::' } }),
    /╭─ Till ─+╮/,
  );
  assert.doesNotMatch(await user.ask({ tool: 'open_tmux_pane', args: { close: true } }), /╭─ Oven/);
});

only('claude', 'follows a file in its own pane', async () => {
  const user = await open(150, OUTSIDE_TMUX);
  const path = join(project, 'oven.md');
  write(path, OVEN.source);
  await user.ask({ tool: 'open_tmux_pane', args: { path, watch: true } });
  await user.sees(/Twelve loaves/);
  write(path, OVEN.source.replace('Twelve', 'Twenty'));
  await user.sees(/│ Twenty loaves are in\. +│/);
});

only('claude', 'says that its pane is not in view in a narrow terminal, until the user opens it', async () => {
  const user = await open(72, OUTSIDE_TMUX);
  assert.doesNotMatch(await user.ask({ tool: 'open_tmux_pane', args: OVEN }), /╭─ Oven/);
  assert.match(model.heard, /not in view.*\/inkpane/);
  await user.type('/inkpane');
  await user.sees(/╭─ Oven ─+╮/);
});

only('claude', 'draws all the same where mods are refused, and says that there is no pane', async () => {
  const guard = join(HOME, 'guard');
  const refusal = `on('plugin.register', ($, e, next) => (e.name === 'inkpane-pane' ? { refuse: 'No mods' } : next(e)))`;
  write(join(guard, '.claude-plugin/plugin.json'), '{"name": "guard"}');
  write(join(guard, 'hooks/hooks.json'), '{"modules": ["./guard.js"]}');
  write(join(guard, 'hooks/guard.js'), `export function register(on) { ${refusal}; }`);
  // A TMUX_TMPDIR of its own keeps the server from finding the tmux that stands in for a terminal here.
  const variables = [...OUTSIDE_TMUX.variables, `TMUX_TMPDIR=${guard}`];
  const user = await open(150, { variables, args: ['--plugin-dir', guard] });
  assert.doesNotMatch(await user.ask({ tool: 'open_tmux_pane', args: OVEN }), /╭─ Oven/);
  assert.match(model.heard, /The user will see its picture/);
  assert.match(await user.ask({ tool: 'render_markdown', args: OVEN, reply: ROAD }), /╭─ Oven ─.*│ Field ├/s);
});

only('gemini', 'leaves the marks in a picture that look like markdown', async () => {
  const code = ['a * b * c', 'say `hi` to _you_', '[a](b) <u>c</u> ~~d~~', '$x^2$ \\alpha'];
  const screen = await (await open(72)).ask({
    tool: 'render_markdown',
    args: { source: `~~~\n${code.join('\n')}\n~~~` },
  });
  for (const line of code) assert(screen.includes(`│ │ ${line.padEnd(60)} │ │`), screen);
});

only('codex', 'asks nothing before a picture', async () => {
  const user = await open(72);
  assert.match(await user.ask({ tool: 'render_markdown', args: OVEN }), /╭─ Oven/);
  assert.doesNotMatch(user.questions.join(''), /render_markdown/);
});

only('codex', 'gives each conversation on its daemon its own pane, or refuses', async () => {
  const paneCount = (user) => tmux('display-message', '-p', '-t', user.pane, '#{window_panes}').trim();
  const users = [await open(180), await open(180, { folder: join(project, 'other') })];
  await users[1].ask({ tool: 'open_tmux_pane', args: OVEN });
  assert.deepEqual(users.map(paneCount), ['1', '2']);
  users.push(await open(180));
  await users[2].ask({ tool: 'open_tmux_pane', args: OVEN });
  assert.deepEqual(users.map(paneCount), ['1', '2', '1']);
  assert.match(model.heard, /codex --no-daemon/);
});

test(`${name}: is rid of inkpane after --remove`, () => {
  assert.match(setup('--remove'), /deleted/);
  assert.match(setup('--remove'), /nothing to remove/);
  assert(!existsSync(join(HOME, '.local/share/inkpane')));
});
