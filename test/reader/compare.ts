import { squash } from './picture.ts';
import { readFlowchart } from './read.ts';

/** An edge in words, the same whichever end of an undirected one is named first. */
function sentence({ from, to, heads, label, style }) {
  const [a, b] = heads === 1 ? [from, to] : [from, to].sort();
  return `${a} ${['---', '-->', '<->'][heads]} ${b} (${style}) ${label}`;
}

function flatten(subgraphs, within = []) {
  return subgraphs.flatMap((one) => [{ ...one, within }, ...flatten(one.children, [...within, squash(one.label)])]);
}

/** What a reader finds in a picture, and what the parsed source says, in the same terms. */
export function readBack(text, graph) {
  const groups = flatten(graph.subgraphs);
  const names = new Map([...graph.nodes.values(), ...groups].map(({ id, label }) => [id, squash(label)]));
  const floating = graph.edges.flatMap(({ style, label }) => (style === 'invisible' && label) || []);
  const { edges, placed } = readFlowchart(text, [...names.values()], floating);
  const written = graph.edges
    .filter(({ style }) => style !== 'invisible')
    .map(({ source, target, hasArrowStart, hasArrowEnd, label = '', style }) => {
      const [from, to] = (hasArrowStart && !hasArrowEnd ? [target, source] : [source, target]).map((id) =>
        names.get(id),
      );
      return { from, to, heads: Number(hasArrowStart) + Number(hasArrowEnd), label: squash(label), style };
    });
  const home = (id) => groups.find(({ nodeIds }) => nodeIds.includes(id));
  const members = [
    ...[...graph.nodes.keys()].map((id) => ({
      text: names.get(id),
      within: home(id) ? [...home(id).within, squash(home(id).label)] : [],
    })),
    ...groups.map(({ label, within }) => ({ text: squash(label), within })),
  ];
  const address = ({ text: name, within }) => [...within, name].join(' / ');
  return {
    found: { edges: edges.map(sentence).sort(), boxes: placed.map(address).sort() },
    expected: { edges: written.map(sentence).sort(), boxes: members.map(address).sort() },
  };
}
