import { choice, color, text } from '../../declaration/attribute.ts';
import { directive } from '../../declaration/directive.ts';
import { statHtml } from './html.ts';
import { readStat } from './read.ts';
import { drawStat } from './text.ts';

export const stat = directive({
  name: 'stat',
  purpose: 'Shows one headline figure as a tile. Set several side by side in columns.',
  attributes: {
    label: text('What is measured.'),
    value: { ...text('The figure, as it should be shown.'), required: true },
    delta: text('The change. Its sign, or a word such as down, picks the arrow.'),
    trend: choice('Overrides the sign of the delta.', ['up', 'down', 'flat'], { neutral: 'flat', steady: 'flat' }),
    good: choice('The direction that is shown in green; `up` unless given.', ['up', 'down']),
    color: color('The border and the figure.'),
  },
  body: 'caption',
  holds: 'optional caption',
  framed: true,
  leastWidth: 16,
  example: `:::stat{label="Orders" value="1,284" delta="+6%"}
since Monday
:::`,
  read: readStat,
  toText: drawStat,
  toHtml: statHtml,
});
