import type { Directive } from '../directive.ts';
import { bar } from './bar.ts';
import { callout } from './callout.ts';
import { code } from './code.ts';
import { col } from './col.ts';
import { columns } from './columns.ts';
import { diff } from './diff.ts';
import { divider } from './divider.ts';
import { gauge } from './gauge.ts';
import { mermaid } from './mermaid.ts';
import { panel } from './panel.ts';
import { progress } from './progress.ts';
import { quote } from './quote.ts';
import { stat } from './stat.ts';
import { tasklist } from './tasklist.ts';
import { timeline } from './timeline.ts';
import { tree } from './tree.ts';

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
