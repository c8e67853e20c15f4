import { replacement } from '../../../diagnostics/diagnostic.ts';
import { parseColor } from '../../../theme/css-color.ts';
import type { Report } from '../../source/codes.ts';
import { type Config, setting } from '../../source/config.ts';
import { type Label, parseLabel } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import { laterTitle } from '../../source/replaced.ts';
import { partOf, quoted, reportUnread, type Statement, withoutComment } from '../../source/statement.ts';
import { readFields } from './fields.ts';
import { History } from './history.ts';
import type { Branch, GitGraph } from './model.ts';

const COMMANDS: Readonly<Record<string, { keys: readonly string[]; takesBranch: boolean; example: string }>> = {
  commit: {
    keys: ['id', 'msg', 'tag', 'type'],
    takesBranch: false,
    example: 'commit id: "a" tag: "v1" type: HIGHLIGHT',
  },
  branch: { keys: ['order'], takesBranch: true, example: 'branch develop order: 2' },
  checkout: { keys: [], takesBranch: true, example: 'checkout develop' },
  switch: { keys: [], takesBranch: true, example: 'switch develop' },
  merge: { keys: ['id', 'tag', 'type'], takesBranch: true, example: 'merge develop id: "a" tag: "v1"' },
  'cherry-pick': { keys: ['id', 'tag', 'parent'], takesBranch: false, example: 'cherry-pick id: "a"' },
};

/** A command, with the `git` and the flags that a shell would want. */
const COMMAND =
  /^(?:git\s+)?(?:(checkout\s+-b|switch\s+-c)|(commit|branch|checkout|switch|merge|cherry-pick)(?:\s+(?:-a?m|--no-ff))?)(?!\S)/;
const THEME_COLORS = 8;

function readCommand(statement: Statement, history: History, report: Report): void {
  const [written = '', creates, word = ''] = COMMAND.exec(statement.text) ?? [];
  const name = creates ? 'branch' : word;
  const command = COMMANDS[name];
  const fields = command && readFields(partOf(statement, written.length), command.keys, command.takesBranch, report);
  if (!command || !fields || (command.takesBranch && !fields.subject)) {
    reportUnread(statement, command?.example ?? 'commit, branch, checkout, merge or cherry-pick', report);
    return;
  }
  if (written !== name) {
    const fix = replacement(`Write "${name}".`, statement, written.length, name);
    report('git-bad-command', statement, `Mermaid itself would refuse ${quoted(written)}.`, fix);
  }
  const branch = fields.subject ?? '';
  if (name === 'commit') history.commit(fields, statement);
  else if (name === 'cherry-pick') history.cherryPick(fields, statement);
  else if (name === 'branch') history.branch(branch, fields, statement);
  else if (name === 'merge') history.merge(branch, fields, statement);
  else history.checkout(branch, statement);
}

function inLanes({ orders }: History, config: Config): Branch[] {
  const branches = [...orders].sort(([, a], [, b]) => a - b).map(([branch]) => branch);
  for (const [lane, branch] of branches.entries()) {
    branch.lane = lane;
    branch.color = parseColor(String(setting(config, 'themeVariables', `git${lane % THEME_COLORS}`) ?? ''))?.hex;
  }
  return branches;
}

export function parseGitGraph({ header, statements, config }: DiagramSource, report: Report): GitGraph {
  const option = (name: string): string | number | boolean | undefined => setting(config, 'gitGraph', name);
  const main = { name: String(option('mainBranchName') ?? 'main'), order: Number(option('mainBranchOrder')) || 0 };
  const history = new History(main, option('showCommitLabel') !== false, report);
  const [opening = '', direction] = /^(?:(LR|TB|TD|BT)\b)?\s*:?/.exec(header.text) ?? [];
  let title: Label | undefined;
  for (const line of [partOf(header, opening.length), ...statements]) {
    const statement = withoutComment(line);
    if (/^title\s/.test(statement.text))
      title = laterTitle(title, parseLabel(statement.text.slice('title'.length)), statement, report);
    else if (statement.text) readCommand(statement, history, report);
  }
  history.reportZeroOrders();
  return {
    title,
    branches: inLanes(history, config),
    main: history.main,
    events: history.events,
    direction: direction === 'BT' ? 'BT' : direction?.startsWith('T') ? 'TB' : 'LR',
    showBranches: option('showBranches') !== false,
    parallel: option('parallelCommits') === true,
  };
}
