// Sets the parts of a graph one under another, each centred under a heading that says what it is about.
import type { Screen } from '../../../text/screen.ts';
import { type Line, prefix, spaced, spaces, span, textOf, widest, widthOf } from '../../../text/span.ts';
import { wrapAll } from '../../../text/wrap.ts';
import type { Graph } from '../../graph/model.ts';
import type { Scene } from '../../layout/scene.ts';
import { roleStyle } from './look.ts';

/** With fewer neighbours in a part, a box is not what that part is about. */
const HUB = 3;
const MOST_HUBS = 2;

export interface Picture {
  readonly scene: Scene;
  readonly lines: readonly Line[];
}

/** The names of the boxes that most of a part's edges meet, the busiest first. */
function hubsOf({ edges }: Scene, { nodes }: Graph): string[] {
  const names: string[] = [];
  let left = edges.flatMap(({ edge }) => (edge.style === 'invisible' ? [] : [[edge.source.id, edge.target.id]]));
  while (names.length < MOST_HUBS) {
    const [busiest] = nodes
      .map(({ id, label }) => {
        const neighbours = new Set(left.filter((ends) => ends.includes(id)).flat()).size - 1;
        return { id, name: textOf(label[0] ?? []), neighbours };
      })
      .filter(({ name, neighbours }) => name !== '' && neighbours >= HUB)
      .sort((a, b) => b.neighbours - a.neighbours);
    if (!busiest) break;
    names.push(busiest.name);
    left = left.filter((ends) => !ends.includes(busiest.id));
  }
  return names;
}

/** It names as many of the hubs as fit on its one line. */
function headingOf(number: string, hubs: readonly string[], width: number, screen: Screen): Line[] {
  const { ascii, measure } = screen;
  const line = [span(number, { bold: true }), ...(hubs.length > 0 ? [span(`: around ${hubs.join(' and ')}`)] : [])];
  const rest = width - widthOf(line, measure) - 1;
  if (rest > 0) return [[...line, spaces(1), span((ascii ? '-' : '─').repeat(rest), roleStyle('border'))]];
  return hubs.length > 0 ? headingOf(number, hubs.slice(0, -1), width, screen) : wrapAll([line], width, measure);
}

export function stackParts(pictures: readonly Picture[], graph: Graph, screen: Screen): Line[] {
  const { measure } = screen;
  const width = Math.max(...pictures.map(({ lines }) => widest(lines, measure)));
  const key = `One diagram in ${pictures.length} parts. A box marked "more in 2" has more lines in part 2.`;
  return spaced([
    wrapAll([[span(key, roleStyle('muted'))]], width, measure),
    ...pictures.flatMap(({ scene, lines }, at) => [
      headingOf(`Part ${at + 1} of ${pictures.length}`, hubsOf(scene, graph), width, screen),
      prefix(lines, [spaces((width - widest(lines, measure)) >> 1)]),
    ]),
  ]);
}
