import { describe, expect, it } from 'vitest';
import { renderMermaidText } from '../../../../../src/mermaid.ts';
import { diagnose, expectMended } from '../mistakes.ts';
import { RELEASE } from './examples.ts';

const source = (body) => `gitGraph\n${body}`;
const configured = (gitGraph, body) =>
  renderMermaidText(`%%{init: ${JSON.stringify({ gitGraph })}}%%\n${source(body)}`).text;

describe('a Git graph as text', () => {
  it.each([
    ['release', { width: 80 }],
    ['release-32-ascii', { width: 32, useAscii: true }],
  ])('looks like %s', async (name, options) => {
    await expect(`${renderMermaidText(RELEASE, options).text}\n`).toMatchFileSnapshot(`golden/${name}.txt`);
  });

  it('runs upward for BT', () => {
    expect(renderMermaidText('gitGraph BT:\ncommit id: "a"\ncommit id: "b"').text).toBe('●  main  b\n●  main  a');
  });

  it('follows the settings for names, labels and the order of lanes', () => {
    const body = 'commit id: "a"\nbranch side order: 1\ncommit id: "b"';
    expect(configured({ mainBranchName: 'trunk', mainBranchOrder: 2 }, body)).toBe(
      '   ●  trunk  a\n╭──╯  side   from trunk\n●     side   b',
    );
    expect(configured({ showBranches: false, showCommitLabel: false }, body)).not.toMatch(/\w/);
  });

  it('hands the lane of a merged branch on, and lists the commits only when too many are open at once', () => {
    const names = Array.from({ length: 30 }, (_, at) => `topic${at}`);
    const open = names.map((name) => `branch ${name}\ncommit\ncheckout main`);
    const merges = names.map((name) => `merge ${name}`);
    const inTurn = renderMermaidText(source(open.map((one, at) => `${one}\n${merges[at]}`).join('\n')), { width: 40 });
    const atOnce = renderMermaidText(source([...open, ...merges].join('\n')), { width: 40 });
    expect([inTurn.form, atOnce.form]).toEqual(['drawing', 'outline']);
    expect(atOnce.diagnostics).toMatchObject([{ code: 'diagram-outlined' }]);
    expect(atOnce.text).toContain('merge topic29');
  });
});

describe('mistakes in Git graphs', () => {
  it.each([
    ['git-unquoted-value', 'commit id: first try tag: "v1"', 'commit id: "first try" tag: "v1"'],
    ['git-unquoted-value', 'branch new idea', 'branch "new idea"'],
    ['git-bad-command', 'commit type: highlight', 'commit type: HIGHLIGHT'],
    ['git-bad-command', 'git commit -m "start"', 'commit "start"'],
    ['git-bad-command', 'checkout -b side', 'branch side'],
    ['git-unknown-branch', 'commit\ncheckout side', 'commit\nbranch side'],
    ['git-unknown-branch', 'branch side\ncheckout master\ncommit', 'branch side\ncheckout main\ncommit'],
    ['git-unknown-branch', 'branch develop\ncheckout devlop', 'branch develop\ncheckout develop'],
    ['git-unknown-branch', 'branch topic1\ncheckout topic2', 'branch topic1\nbranch topic2'],
    ['git-branch-exists', 'branch side\nbranch main\ncommit', 'branch side\ncheckout main\ncommit'],
  ])('%s: draws %j as meant, and mends it', (code, body, meant) => {
    expectMended(source(body), code, source(meant));
  });

  it.each(['merge nowhere', 'merge main', 'cherry-pick id: "nothing"'])('reports %j as an error', (command) => {
    expect(diagnose(source(`commit\n${command}`))).toMatchObject([{ code: 'mermaid-bad-value', line: 3 }]);
  });

  it('takes a key inside quotes for text', () => {
    expect(renderMermaidText(source('commit id:"say tag: \\"hi\\""tag:"a" tag: \'b\' %% note'))).toMatchObject({
      text: '●  main  say tag: "hi" [a] [b]',
      diagnostics: [],
    });
  });
});
