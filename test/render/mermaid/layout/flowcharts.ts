import fc from 'fast-check';

const WORDS = ['load', 'the', 'cache', 'parseRequest', 'v2/items', 'ok', '紅茶', '注ぐ', '🍵', 'naïve', 'retry later'];
const SHAPES = ['[""]', '("")', '{""}', '([""])', '[("")]', '((""))', '{{""}}', '[[""]]', '>""]', '[/""/]'];
const LINKS = ['-->', '-->', '-->', '-->', '-.->', '==>', '---', '<-->', '--x', '--->'];

const words = (most) => fc.array(fc.constantFrom(...WORDS), { maxLength: most }).map((list) => list.join(' '));

/** Flowchart sources with cycles, loops, parallel edges, nested subgraphs, edges to those, labels and wide characters. */
export const flowcharts = fc
  .record({
    direction: fc.constantFrom('TD', 'TD', 'LR', 'BT', 'RL'),
    groups: fc.array(fc.record({ parent: fc.nat(), title: words(2), direction: fc.constantFrom('', '', 'LR', 'TB') }), {
      maxLength: 4,
    }),
    nodes: fc.array(fc.record({ group: fc.nat(), shape: fc.constantFrom(...SHAPES), text: words(3) }), {
      minLength: 1,
      maxLength: 12,
      size: 'max',
    }),
    edges: fc.array(
      fc.record({
        from: fc.nat(),
        to: fc.nat(),
        toGroup: fc.nat(19),
        link: fc.constantFrom(...LINKS),
        text: fc.oneof(fc.constant(''), words(3)),
      }),
      { maxLength: 16, size: 'max' },
    ),
  })
  .map(({ direction, groups, nodes, edges }) => {
    const contents = (group) => [
      ...nodes.flatMap((node, at) =>
        (node.group % (groups.length + 1)) - 1 === group
          ? `n${at}${node.shape.replace('""', `"N${at} ${node.text}"`)}`
          : [],
      ),
      ...groups.flatMap((one, at) =>
        (one.parent % (at + 1)) - 1 === group
          ? [
              `subgraph g${at}["G${at}: ${one.title}"]`,
              one.direction && `direction ${one.direction}`,
              ...contents(at),
              'end',
            ]
          : [],
      ),
    ];
    const end = (pick, isGroup) =>
      isGroup && groups.length > 0 ? `g${pick % groups.length}` : `n${pick % nodes.length}`;
    const links = edges.map(
      ({ from, to, toGroup, link, text }) =>
        `${end(from, toGroup === 5 || toGroup === 7)} ${link}${text && `|"${text}"|`} ${end(to, toGroup === 6 || toGroup === 7)}`,
    );
    return [`flowchart ${direction}`, ...contents(-1), ...links].join('\n');
  });

/** Architecture diagrams with many crossings: tiers of services in frames, and many edges from frame to frame. */
const tieredGraphsOf = (leastEdges) =>
  fc
    .record({
      direction: fc.constantFrom('TD', 'TD', 'LR', 'BT'),
      nodes: fc.array(fc.record({ tier: fc.nat(4), text: words(3) }), { minLength: 12, maxLength: 18 }),
      edges: fc.array(
        fc.record({
          from: fc.nat(),
          to: fc.nat(),
          link: fc.constantFrom(...LINKS, '~~~'),
          text: fc.constantFrom('', '', '', 'reads', 'writes', 'sends a receipt', '注ぐ'),
        }),
        { minLength: leastEdges, maxLength: leastEdges + 8 },
      ),
    })
    .map(({ direction, nodes, edges }) => {
      const tier = (at) => nodes.flatMap((node, id) => (node.tier === at ? `n${id}["N${id} ${node.text}"]` : []));
      const frames = [1, 2, 3, 4].flatMap((at) => [`subgraph g${at}["G${at}"]`, ...tier(at), 'end']);
      const links = edges.map(
        ({ from, to, link, text }) =>
          `n${from % nodes.length} ${link}${text && link !== '~~~' ? `|${text}|` : ''} n${to % nodes.length}`,
      );
      return [`flowchart ${direction}`, ...tier(0), ...frames, ...links].join('\n');
    });

/** With edges enough to be drawn in parts. Some of those edges end on a frame. */
export const denseGraphs = tieredGraphsOf(34).map((source) => `${source}\ng1 --> n0\nn1 -.-> g2`);
