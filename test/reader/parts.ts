// Puts together what was read in the parts of one diagram, and throws where they contradict each other.

export function splitParts(text) {
  const headings = [...text.matchAll(/^Part (\d+) of (\d+)\b.*─$/gm)];
  for (const [at, [heading, number, count]] of headings.entries())
    if (Number(number) !== at + 1 || Number(count) !== headings.length) throw new Error(`${heading} is out of turn.`);
  return headings.length > 0 ? text.split(/^Part \d+ of \d+\b.*─$/m).slice(1) : [text];
}

const addressOf = ({ text, within, isFrame }) => [isFrame, ...within, text].join(' / ');

/** A box is one that came before only if its note says so. A frame is if it has the same title. */
export function joinParts(parts) {
  const placed = parts.flatMap((part, at) =>
    part.placed.filter((box) => {
      const isSame = (other) => addressOf(other) === addressOf(box);
      const showing = parts.flatMap((other, index) => (other.placed.some(isSame) ? index : []));
      const others = showing.filter((index) => index !== at).map((index) => index + 1);
      const needsNote = box.others !== undefined || (box.isFrame && box.isMet && others.length > 0);
      if (needsNote && box.others !== others.join())
        throw new Error(`${box.text} is in ${others}, but says ${box.others}.`);
      return showing[0] === at || !(box.isFrame || box.others);
    }),
  );
  return { edges: parts.flatMap(({ edges }) => edges), placed };
}
