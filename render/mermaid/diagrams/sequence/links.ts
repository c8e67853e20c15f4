import { hrefOf } from '../../../text/address.ts';
import { type Style, span } from '../../../text/span.ts';
import { type Label, labelText } from '../../source/label.ts';
import { LINKED } from '../../source/link.ts';
import type { Participant } from './model.ts';

function styleOf(address: string): Style {
  const link = hrefOf(address);
  return link ? { ...LINKED, link } : { color: 'muted' };
}

/** The participants' links, a line each. Mermaid shows them in a menu, which a still picture cannot have. */
export function linkLines(participants: readonly Participant[]): Label {
  return participants.flatMap(({ label, links }) =>
    links.map(({ name, address }) => [
      span(`${labelText(label)}: `, { bold: true }),
      span(`${name} `),
      span(address, styleOf(address)),
    ]),
  );
}
