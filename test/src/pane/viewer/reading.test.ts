// What a reader can do in the viewer besides scrolling and searching.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { eventually } from '../../../support/eventually.ts';
import { connect } from '../../../support/inkpane.ts';
import { privateFolder } from '../../../support/sandbox.ts';
import { startTmux, TMUX } from '../../../support/tmux.ts';

const LOG = Array.from({ length: 60 }, (_, n) => `**Entry ${n}** of the [log](https://example.com/${n}).`).join('\n\n');
const CHAIN = 'flowchart LR\n  A[Cast off] --> B[Clear the bar] --> C[Set sail] --> D[Drop anchor]';

async function viewing(request, { args, ...options } = {}) {
  const tmux = await startTmux({ height: 24, ...options });
  const { call } = await connect({ env: tmux.callerEnv, cwd: tmux.folder, args });
  const show = async (next) => (await call('open_tmux_pane', next)).text;
  const text = await show(request);
  const [id] = /%\d+/.exec(text);
  const after = async (keys, wanted) => {
    await tmux.press(id, ...keys);
    return tmux.shows(id, wanted);
  };
  return { tmux, id, text, show, after };
}

describe.skipIf(!TMUX)('the viewer', () => {
  it('steps through what it has shown, each at its own place, and comes back for an update', async () => {
    const { tmux, id, show, after } = await viewing({ source: LOG, title: 'Log' });
    await after([...'j'.repeat(20)], /^ Entry 10 /);
    await show({ source: 'Ebb' });
    await show({ source: 'Flood' });
    await after(['['], /^ Ebb.*history 2\/3/s);
    await after(['['], /^ Entry 10 .* Log .*history 1\/3/s);
    await after(['['], 'Nothing earlier');
    await after([']', 's'], /^ Ebb.*source/s);
    await show({ source: '**Slack**' });
    expect(await tmux.capture(id)).toMatch(/^ Slack.*history 4\/4/s);
  });

  it('follows a file while the reader is further back, and leaves them there', async () => {
    const { tmux, show, after } = await viewing({ source: 'Ebb' });
    const path = join(tmux.folder, 'log.md');
    writeFileSync(path, 'Flood');
    await show({ path, watch: true });
    await after(['['], /^ Ebb/);
    writeFileSync(path, 'Slack');
    await after(['['], /^ Ebb.*Nothing earlier/s);
    await after([']'], /^ Slack.*watching.*history 2\/2/s);
  });

  it.each([
    ['by itself', CHAIN],
    ['in a document', `::::panel\n:::mermaid\n${CHAIN}\n:::\n::::`],
  ])('shows a diagram %s at its natural size, and pans it', async (_, source) => {
    const { after } = await viewing({ source, width: 40 });
    expect(await after(['z'], /Cast off .*Clear the bar.*›/)).not.toContain('Drop anchor');
    expect(await after(['l', 'Right', 'l', 'l', 'l'], /‹.*Drop anchor/)).not.toContain('Cast off');
    await after(['z'], /Cast off.*▼.*Drop anchor/s);
  });

  it('shows the source and comes back to the same place, and lists its keys', async () => {
    const { after } = await viewing({ source: LOG });
    await after([...'j'.repeat(40)], /^ Entry 20 /);
    await after(['s'], /^ \*\*Entry 20\*\*.*source/s);
    await after(['?'], /\[ \] .*last 20.*Copy the source/s);
    await after(['q', 's'], /^ Entry 20 /);
    await after(['z'], 'No diagram here');
  });

  it("copies the source exactly, to tmux's buffer and through it to the terminal's clipboard", async () => {
    const source = '# Marée; $(date) #{pid}\n\n\t満潮';
    const { tmux, after } = await viewing({ source });
    const terminal = await tmux.attach();
    await terminal.run('set-option', '-s', 'set-clipboard', 'on');
    await after(['y'], 'Copied');
    expect(await tmux.run('show-buffer')).toBe(source);
    await eventually(async () => expect(await terminal.run('show-buffer')).toBe(source));
  });

  it('opens the document as a page, or says where the page is', async () => {
    const browser = join(privateFolder(), 'browser');
    const { after } = await viewing({ source: '# Tide table' }, { variables: { BROWSER: browser } });
    await after(['o'], /Cannot start a browser.*page\.html/s);
    writeFileSync(browser, '#!/bin/sh\nprintf %s "$1" >"$0.opened"\n', { mode: 0o755 });
    expect(await after(['o'], 'Opened in the browser')).not.toContain('Cannot');
    expect(readFileSync(fileURLToPath(readFileSync(`${browser}.opened`, 'utf8')), 'utf8')).toMatch(/<h1.*Tide table/);
  });

  it('keeps prose to 100 columns in a very wide pane, unless that width was asked for', async () => {
    const { tmux, id, show } = await viewing({ source: '---' });
    await tmux.run('resize-pane', '-t', id, '-x', '160');
    await tmux.shows(id, /^ ─{100}\n/);
    await show({ source: '---', width: 150 });
    await show({ source: '***' });
    expect(await tmux.capture(id)).toMatch(/^ ─{148}\n/);
  });

  it('paints code before it has its colours, and only once for each language', async () => {
    const { tmux, id, show } = await viewing({ source: 'Ebb' }, { variables: { COLORTERM: 'truecolor' } });
    const path = join(tmux.folder, 'output');
    await tmux.run('pipe-pane', '-t', id, `cat >> '${path}'`);
    for (const name of ['depth', 'draught']) {
      await show({ source: `\`\`\`js\nconst ${name} = 12;\n\`\`\`` });
      await eventually(() => expect(readFileSync(path, 'utf8')).toMatch(new RegExp(`mconst.*${name}`)));
    }
    expect(readFileSync(path, 'utf8').match(/const \w+ = 12/g)).toEqual(['const depth = 12']);
  });

  it('sets changed lines on a band of the background that its terminal reports', async () => {
    const tmux = await startTmux({ variables: { COLORTERM: 'truecolor' } });
    await tmux.run('set-option', '-g', 'window-style', 'bg=#ffffff');
    const { call } = await connect({ env: tmux.callerEnv });
    const [id] = /%\d+/.exec((await call('open_tmux_pane', { source: ':::diff\n+Flood\n:::' })).text);
    await eventually(async () => expect(await tmux.capture(id, '-e')).toMatch(/48;2;2\d\d;2\d\d;2\d\dm.*Flood/));
  });

  it("gives a drawing up at the server's deadline, shows the source and lives on", async () => {
    const source = `flowchart TD\n${Array.from({ length: 400 }, (_, n) => `n${n % 97} --> n${(n * n) % 89}`).join('\n')}`;
    const { text, after } = await viewing({ source }, { args: ['--deadline', '0.001'] });
    expect(text).toContain('deadline of 0.001 s');
    await after(['j'], /^ n0 --> n0.*deadline/s);
  });
});
