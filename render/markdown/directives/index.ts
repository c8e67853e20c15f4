import type { Directive } from '../declaration/directive.ts';
import type { DirectiveBlock } from '../document.ts';
import { bar } from './bar/index.ts';
import { callout } from './callout.ts';
import { code } from './code.ts';
import { col } from './col.ts';
import { columns } from './columns/index.ts';
import { diff } from './diff/index.ts';
import { divider } from './divider.ts';
import { gauge } from './gauge/index.ts';
import { mermaid } from './mermaid.ts';
import { panel } from './panel.ts';
import { progress } from './progress/index.ts';
import { quote } from './quote.ts';
import { stat } from './stat/index.ts';
import { tasklist } from './tasklist.ts';
import { timeline } from './timeline/index.ts';
import { tree } from './tree/index.ts';

/** In the order of the manual. */
export const DIRECTIVES: readonly Directive[] = [
  panel,
  columns,
  col,
  callout,
  quote,
  divider,
  stat,
  bar,
  progress,
  gauge,
  timeline,
  tasklist,
  tree,
  code,
  diff,
  mermaid,
];

const BY_NAME = new Map(DIRECTIVES.map((directive) => [directive.name, directive]));

export function declarationOf({ name }: DirectiveBlock): Directive {
  const directive = BY_NAME.get(name);
  if (!directive) throw new Error(`A block names the directive ${name}, which is not declared.`);
  return directive;
}
