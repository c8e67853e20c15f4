import { cheatSheet } from '../../render/markdown/declaration/reference.ts';
import { HOSTS } from '../hosts/index.ts';
import { FLAGS } from './flags.ts';

const COMMANDS = [
  ['inkpane [OPTIONS] [FILE]', 'Draw a file, or standard input.'],
  ['inkpane setup [HOST...]', 'Add inkpane to the agent hosts on this machine.'],
  ['inkpane mcp [--allow DIR]', 'Serve MCP on standard input and output.'],
  ['inkpane guide [TOPIC]', 'Print the guides: directives, mermaid.'],
  ['inkpane themes', 'List the themes.'],
] as const;

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

export function help(): string {
  const options = Object.entries(FLAGS).map(([name, flag]): [string, string] => [
    `${'short' in flag ? `-${flag.short},` : '   '} --${name}${'value' in flag ? ` ${flag.value}` : ''}`,
    flag.help,
  ]);
  return [
    'Draws directive markdown and Mermaid in the terminal, in tmux, or as HTML, SVG or PNG.',
    `Usage:\n${table(COMMANDS)}`,
    `Hosts: ${HOSTS.map(({ name }) => name).join(', ')}.`,
    `Options:\n${table(options)}`,
    `Directives:\n${cheatSheet().replace(/^(?=.)/gm, '  ')}`,
    'Environment: NO_COLOR, FORCE_COLOR, TERMRENDER_COLOR, TERMRENDER_CJK, COLUMNS, BROWSER.\n' +
      'Exit codes: 0 fine, 1 input or usage, 2 syntax, 3 terminal.',
  ].join('\n\n');
}
