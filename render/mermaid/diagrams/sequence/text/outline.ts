import type { Screen } from '../../../../text/screen.ts';
import { type Line, span } from '../../../../text/span.ts';
import { drawTree, type TreeNode } from '../../../../text/tree.ts';
import { labelText } from '../../../source/label.ts';
import type { Message, Sequence, Step } from '../model.ts';
import { captionOf, headingOf } from './captions.ts';
import { glyphsFor } from './glyphs.ts';

const PAST = { activate: 'becomes active', deactivate: 'becomes idle', create: 'is created', destroy: 'is destroyed' };

function arrowOf({ from, to, dotted }: Message, ascii: boolean): string {
  const glyphs = glyphsFor(ascii);
  const tail = from.head === 'none' ? '' : glyphs.heads[from.head].charAt(0);
  const head = to.head === 'none' ? '' : glyphs.heads[to.head].charAt(1);
  return ` ${tail}${(dotted ? glyphs.dotted : glyphs.solid).repeat(2)}${head} `;
}

/** Lists the participants and then every step, for a diagram that cannot be drawn in the width. */
export function outlineOf({ participants, steps }: Sequence, screen: Screen): Line[] {
  const name = (lane: number): Line => [span(labelText(participants[lane]?.label ?? []), { bold: true })];
  const leaf = (lead: Line, [first, ...rest]: readonly Line[] = []): TreeNode => ({
    label: [first ? [...lead, span(': '), ...first] : lead, ...rest],
    children: [],
  });
  const nodesOf = (step: Step): TreeNode[] => {
    if (step.kind === 'block') {
      return step.sections.map((section) => ({
        label: headingOf({ ...section, keyword: section.keyword || 'rect' }),
        children: section.steps.flatMap(nodesOf),
      }));
    }
    if ('lane' in step) return [leaf([...name(step.lane), span(` ${PAST[step.kind]}`, { color: 'muted' })])];
    const caption = captionOf(step, screen.measure);
    if (step.kind === 'message') {
      return [
        leaf(
          [...name(step.from.lane), span(arrowOf(step, screen.ascii), { color: 'arrow' }), ...name(step.to.lane)],
          caption,
        ),
      ];
    }
    const others = step.first === step.last ? [] : [span(' to '), ...name(step.last)];
    return [
      leaf(
        [span(step.side === 'over' ? 'Note over ' : `Note ${step.side} of `), ...name(step.first), ...others],
        caption,
      ),
    ];
  };
  const cast = participants.map(({ lane, group }) => leaf(name(lane), group?.label));
  const roots = [
    { label: [[span('Participants', { color: 'muted' })]], children: cast },
    { label: [[span('Steps', { color: 'muted' })]], children: steps.flatMap(nodesOf) },
  ];
  return drawTree(
    roots.filter(({ children }) => children.length > 0),
    screen,
    { color: 'border' },
  );
}
