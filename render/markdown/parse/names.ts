import { typoOf } from '../../diagnostics/nearest.ts';
import { quoted } from '../../mermaid/source/statement.ts';
import type { Directive } from '../declaration/directive.ts';
import { callout } from '../directives/callout.ts';
import { DIRECTIVES } from '../directives/index.ts';
import { panel } from '../directives/panel.ts';
import { calloutTitle, calloutType } from './callout-names.ts';

/** What a name that is no directive stands for. */
interface Guess {
  readonly directive?: Directive | undefined;
  /** The type of callout that the name implies. */
  readonly type?: string;
  /** The title that the name implies. */
  readonly title?: string | undefined;
  /** Another tool has a directive of this name, so its author made no mistake. */
  readonly dialect?: true;
  readonly advice: string;
}

/** Names that authors invent for a directive that exists. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  tile: 'stat',
  kpi: 'stat',
  metric: 'stat',
  diagram: 'mermaid',
  card: 'panel',
  box: 'panel',
  column: 'col',
  row: 'columns',
  grid: 'columns',
  alert: 'callout',
  checklist: 'tasklist',
  todo: 'tasklist',
  tasks: 'tasklist',
  barchart: 'bar',
  hr: 'divider',
  separator: 'divider',
};

const PANELS = 'Use a :::panel for each part, or headings, or :::columns to set them side by side.';
const HEADING = 'Write a markdown heading, such as "# Title".';

/** Names that authors invent for what is written another way. */
const ADVICE: Readonly<Record<string, string>> = {
  tab: PANELS,
  tabs: PANELS,
  title: HEADING,
  heading: HEADING,
  table: 'Write a plain markdown table, "| a | b |", with no fence around it.',
  list: 'Write a plain markdown list, with no fence around it.',
  chart: 'Use :::bar, or :::mermaid with an xychart or a pie.',
  badge: 'A badge is inline and has one colon: :badge[text]{color=green}.',
};

const lookUp = <Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

export function directiveNamed(written: string | undefined): Directive | undefined {
  const wanted = written?.toLowerCase();
  return DIRECTIVES.find(({ name }) => name === wanted);
}

export function guessDirective(written: string): Guess {
  const name = written.toLowerCase();
  const advice = lookUp(ADVICE, name);
  if (advice) return { advice };
  const kind = name.replace(/^callout-/, '');
  const type = calloutType(kind);
  const title = kind === type || kind === 'code-group' ? undefined : calloutTitle(kind);
  if (type) return { directive: callout, type, title, dialect: true, advice: `Use :::callout{type="${type}"}.` };
  if (name === 'details' || name === 'code-group')
    return { directive: panel, title, dialect: true, advice: 'Use :::panel.' };
  const names = DIRECTIVES.map((one) => one.name);
  const directive = directiveNamed(lookUp(OTHER_NAMES, name) ?? typoOf(name, names));
  return { directive, advice: directive ? `Use :::${directive.name}.` : `The directives are ${names.join(', ')}.` };
}

export function unknownName(written: string, { advice, dialect }: Guess): string {
  if (dialect) return `The directive ${quoted(written)} belongs to other tools. It is drawn as meant. ${advice}`;
  return `There is no directive ${quoted(written)}. ${advice}`;
}
