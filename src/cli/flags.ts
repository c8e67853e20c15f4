import { parseArgs } from 'node:util';
import { typoOf } from '../../render/diagnostics/nearest.ts';

interface Flag {
  readonly type: 'string' | 'boolean';
  readonly short?: string;
  /** What its value stands for, in the help. */
  readonly value?: string;
  readonly help: string;
}

/** The parser and the help both read this table. */
export const FLAGS = {
  width: { type: 'string', short: 'w', value: 'N', help: "Columns to fit. Default: the terminal's, or 80." },
  theme: { type: 'string', value: 'NAME', help: 'Colours by name; "inkpane themes" lists them.' },
  color: { type: 'boolean', help: 'Colour even where the output is not a terminal.' },
  'no-color': { type: 'boolean', help: 'Plain text.' },
  ascii: { type: 'boolean', help: 'Draw frames and bars in ASCII.' },
  cjk: { type: 'boolean', help: 'Count characters of ambiguous width as two columns.' },
  'mermaid-fences': { type: 'boolean', help: 'Draw ```mermaid code fences as diagrams.' },
  output: { type: 'string', short: 'o', value: 'FILE', help: 'Write a page (.html) or a picture (.svg, .png).' },
  'max-width': { type: 'string', value: 'PX', help: 'Pixels to fit an .svg or .png to.' },
  open: { type: 'boolean', help: 'Show it as a page in the browser.' },
  check: { type: 'boolean', help: 'Print the diagnostics and draw nothing.' },
  json: { type: 'boolean', help: 'Like --check, as JSON.' },
  strict: { type: 'boolean', help: 'Exit with 2 on warnings too.' },
  fix: { type: 'boolean', help: 'Print the mended source.' },
  tmux: { type: 'boolean', help: 'Show it in a pane beside this one; print its id.' },
  pane: { type: 'string', value: 'ID', help: 'Update this pane of inkpane.' },
  'new-pane': { type: 'boolean', help: 'Open another pane.' },
  close: { type: 'boolean', help: 'Close the pane.' },
  title: { type: 'string', value: 'TEXT', help: 'The title of the pane, the page or the picture.' },
  watch: { type: 'boolean', help: 'Follow FILE as it changes, here or in the pane.' },
  remove: { type: 'boolean', help: 'With setup: undo it.' },
  'dry-run': { type: 'boolean', help: 'With setup: only say what would change.' },
  deadline: { type: 'string', value: 'SECONDS', help: 'Give up on a render after this long. Default: 20.' },
  version: { type: 'boolean', short: 'V', help: 'Print the version.' },
  help: { type: 'boolean', short: 'h', help: 'Print this help.' },
} as const satisfies Record<string, Flag>;

type Name = keyof typeof FLAGS;

export type Flags = { readonly [Key in Name]?: (typeof FLAGS)[Key]['type'] extends 'string' ? string : boolean };

/** The command line is wrong. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** Each run does one of these things. */
const PURPOSES: readonly (readonly Name[])[] = [
  ['check', 'fix'],
  ['output', 'open'],
  ['tmux', 'pane', 'new-pane', 'close', 'watch'],
];

function checkToken({ name, rawName, value }: { name: string; rawName: string; value?: string | undefined }): void {
  if (!Object.hasOwn(FLAGS, name)) {
    const meant = name.length > 1 && typoOf(name, Object.keys(FLAGS));
    throw new UsageError(`There is no option ${rawName}.${meant ? ` Did you mean --${meant}?` : ''}`);
  }
  const takesValue = FLAGS[name as Name].type === 'string';
  if (takesValue && (!value || value.startsWith('--'))) throw new UsageError(`${rawName} needs a value.`);
  if (!takesValue && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
}

export function parseFlags(args: string[]): { flags: Flags; operands: string[] } {
  const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) if (token.kind === 'option') checkToken(token);
  const [one, other] = PURPOSES.flatMap((names) => names.find((name) => name in values) ?? []);
  if (other) throw new UsageError(`--${one} and --${other} do not go together.`);
  return { flags: values as Flags, operands: positionals };
}
