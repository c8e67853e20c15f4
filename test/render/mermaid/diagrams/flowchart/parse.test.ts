import { describe, expect, it } from 'vitest';
import {
  edgesOf,
  expectMend,
  faultsOf,
  labelsOf,
  parentsOf,
  plain,
  readGraph,
  validGraph,
} from '../../../../support/graphs.ts';

const flow = (body) => validGraph(`flowchart TD\n${body}`);

describe('nodes', () => {
  it.each([
    ['a[x]', 'rectangle'],
    ['a(x)', 'rounded'],
    ['a([x])', 'stadium'],
    ['a[[x]]', 'subroutine'],
    ['a[(x)]', 'cylinder'],
    ['a((x))', 'circle'],
    ['a(((x)))', 'doublecircle'],
    ['a(-x-)', 'ellipse'],
    ['a{x}', 'diamond'],
    ['a{{x}}', 'hexagon'],
    ['a>x]', 'asymmetric'],
    ['a[/x/]', 'lean-right'],
    ['a[\\x\\]', 'lean-left'],
    ['a[/"x"\\]', 'trapezoid'],
    ['a[\\x/]', 'trapezoid-alt'],
    ['a@{ shape: docs, label: "x" }', 'documents'],
    ['a@{\n  shape: h-cyl\n  label: x\n}', 'queue'],
  ])('reads %j as a %s', (body, shape) => {
    expect(flow(body).nodes.map((node) => [node.id, node.shape, plain(node.label)])).toEqual([['a', shape, 'x']]);
  });

  it('keeps the last shape, and its label, through bare mentions', () => {
    expect(flow('a[new] --> b\na{new}\na --> c').nodes[0]).toMatchObject({
      shape: 'diamond',
      label: [[{ text: 'new' }]],
    });
  });

  it('takes ids in any script and with punctuation', () => {
    const ids = ['茶', 'api.v2', 'src/app', 'tea-pot', 'R&D', 'constructor', '__proto__', '7', 'endless'];
    expect(flow(ids.join('-->')).nodes.map(({ id }) => id)).toEqual(ids);
  });

  it('reads labels that span lines or hold brackets, semicolons and entities', () => {
    const { nodes } = flow('a["`one\n**two**`"] --> b["x[0]; %% y"] --> c[say #quot;hi#quot;<br>now]');
    expect(labelsOf(nodes)).toEqual(['one\ntwo', 'x[0]; %% y', 'say "hi"\nnow']);
  });

  it('reads a numbered entity without its semicolon, as a browser does, and leaves a bare name alone', () => {
    const { nodes } = flow('a[Oven &#40gas&#x29 two] --> b["?a=1&copy=2"]');
    expect(labelsOf(nodes)).toEqual(['Oven (gas) two', '?a=1&copy=2']);
  });

  it('gives a mark no label', () => {
    expect(flow('a@{ shape: sm-circ }').nodes[0].label).toEqual([]);
  });
});

describe('links', () => {
  it.each([
    ['-->', 'none solid arrow 1 '],
    ['---', 'none solid none 1 '],
    ['---->', 'none solid arrow 3 '],
    ['-.->', 'none dotted arrow 1 '],
    ['-..-', 'none dotted none 2 '],
    ['..->', 'none dotted arrow 2 '],
    ['===>', 'none thick arrow 2 '],
    ['~~~', 'none invisible none 1 '],
    ['<-->', 'arrow solid arrow 1 '],
    ['o--o', 'circle solid circle 1 '],
    ['x==x', 'cross thick cross 1 '],
    ['-->|go|', 'none solid arrow 1 go'],
    ['-- no--->', 'none solid arrow 2 no'],
    ['-- "a --> b" -->', 'none solid arrow 1 a --> b'],
    ['-. "v1.2" ..->', 'none dotted arrow 2 v1.2'],
    ['== f(x) ==>', 'none thick arrow 1 f(x)'],
    ['e1@-->', 'none solid arrow 1 '],
    ['\n-->\n', 'none solid arrow 1 '],
  ])('reads %j', (link, expected) => {
    const graph = flow(`a ${link} b`);
    const [{ source, style, target, length, label }] = graph.edges;
    expect(edgesOf(graph)).toEqual(['a>b']);
    expect([source.head, style, target.head, length, plain(label)].join(' ')).toBe(expected);
  });

  it('joins every node of a stage to every node of the next', () => {
    expect(edgesOf(flow('a & b --> c & d --> e'))).toEqual(['a>c', 'a>d', 'b>c', 'b>d', 'c>e', 'd>e']);
  });

  it('reads statements on the line of the header', () => {
    const graph = validGraph('graph LR; a-->b; b-->c;');
    expect([graph.direction, edgesOf(graph)]).toEqual(['LR', ['a>b', 'b>c']]);
  });

  it('makes no node of an edge id or a click', () => {
    expect(labelsOf(flow('a e@--> b\ne@{ animate: true }\nclick a "x;y" _blank').nodes)).toEqual(['a', 'b']);
  });
});

describe('subgraphs', () => {
  it('reads ids, titles and directions', () => {
    const { groups } = flow('subgraph s [Shed]\ndirection LR\nend\nsubgraph Back yard\nend\nsubgraph "Loft"\nend');
    expect(groups.map(({ id, label, direction }) => [id, plain(label), direction])).toEqual([
      ['s', 'Shed', 'LR'],
      ['subGraph1', 'Back yard', undefined],
      ['Loft', 'Loft', undefined],
    ]);
  });

  it('gives a node to the first subgraph to close that mentions it', () => {
    const graph = flow('a\nsubgraph out\na --> b\nsubgraph in\nb\nend\nend\nsubgraph late\na --> c\nend');
    expect(parentsOf(graph)).toEqual({ a: 'out', b: 'in', c: 'late', in: 'out' });
  });

  it('nests a subgraph in one that mentions it, and lists the parent first', () => {
    const { groups } = flow('subgraph s\na\nend\nsubgraph t\nb --> s\nend');
    expect(groups.map(({ id, parent }) => [id, parent])).toEqual([
      ['t', undefined],
      ['s', 't'],
    ]);
  });

  it('links to a subgraph that is declared later', () => {
    const graph = flow('a --> s\nsubgraph s\nb\nend');
    expect([labelsOf(graph.nodes), edgesOf(graph)]).toEqual([['a', 'b'], ['a>s']]);
  });

  it('says when a subgraph hides the label given to its id', () => {
    expect(faultsOf(readGraph('graph\na --> s[Other]\nsubgraph s\nb\nend'))).toEqual(['graph-label-hidden 2:7']);
  });
});

describe('mistakes', () => {
  it.each([
    ['a[Oven (hot)] --> b(Call f() now)', 'graph-unquoted-label', 'a["Oven (hot)"] --> b("Call f() now")'],
    ['a[rows[0]] --> b[[f(x)]]', 'graph-unquoted-label', 'a["rows[0]"] --> b[["f(x)"]]'],
    ['a[/etc/hosts] --> b[/c/]', 'graph-unquoted-label', 'a["/etc/hosts"] --> b[/c/]'],
    ['a[(new) item] --> b[(db)]', 'graph-unquoted-label', 'a["(new) item"] --> b[(db)]'],
    ['a -->|PUT /{id}| b', 'graph-unquoted-label', 'a -->|"PUT /{id}"| b'],
    ['a["half] --> b["whole"]', 'graph-unquoted-label', 'a["half"] --> b["whole"]'],
    ['subgraph Shed (old)\na\nend', 'graph-unquoted-label', 'subgraph "Shed (old)"\na\nend'],
    ['a["say \\"hi\\""]', 'graph-quote-in-label', 'a["say #quot;hi#quot;"]'],
    ['a -- say "hi" --> b', 'graph-quote-in-label', 'a --"say #quot;hi#quot;"--> b'],
    ['a["say "hi" now"]', 'graph-quote-in-label', 'a["say #quot;hi#quot; now"]'],
    ['a["say "f(x)""]', 'graph-quote-in-label', 'a["say #quot;f(x)#quot;"]'],
    ['a[ "say "hi""]', 'graph-quote-in-label', 'a["say #quot;hi#quot;"]'],
    ['a["say "hi""]', 'mermaid-misread', 'a["say #quot;hi#quot;"]'],
    ['a -->|"say "hi""| b', 'mermaid-misread', 'a -->|"say #quot;hi#quot;"| b'],
    ['a -- "say "hi"" --> b', 'mermaid-misread', 'a --"say #quot;hi#quot;"--> b'],
    [
      'subgraph s\na --> end\nend --> b\nend',
      'graph-reserved-id',
      'subgraph s\na --> endNode["end"]\nendNode --> b\nend',
    ],
    ['end-user[Ann]\nstyle end-user fill:red', 'graph-reserved-id', 'end_user[Ann]\nstyle end_user fill:red'],
    ['Tool Shed --> b\ns[Tool Shed]', 'graph-spaced-id', 's --> b\ns[Tool Shed]'],
    ['a --> Tool Shed\n"Tool Shed" --> b', 'graph-spaced-id', 'a --> Tool_Shed["Tool Shed"]\nTool_Shed --> b'],
    ['a [x] --> b', 'graph-spaced-id', 'a[x] --> b'],
    ['subgraph Barn\nBarn[Hay] --> b\nend', 'graph-id-reused', 'subgraph BarnGroup["Barn"]\nBarn[Hay] --> b\nend'],
    ['a -> b ->> c → d', 'graph-bad-arrow', 'a --> b --> c --> d'],
    ['a -->|x|> b', 'graph-bad-arrow', 'a -->|x| b'],
    ['a --> b: sends it', 'graph-bad-arrow', 'a -->|"sends it"| b'],
    ['a@{ shape: cylindr }', 'graph-unknown-shape', 'a@{ shape: cylinder }'],
    ['subgraph s\n subgraph t\na', 'mermaid-unclosed-block', 'subgraph s\n subgraph t\na\n end\nend'],
    ['a\nend', 'mermaid-stray-end', 'a\n'],
  ])('draws %j as meant, with %s', (wrong, code, right) => expectMend('flowchart TD', wrong, code, right));

  it('reports each line that it cannot read, takes no part of it, and goes on', () => {
    const graph = readGraph('flowchart TD\n  a --> b\n  c --> [(x\n  just some prose\n  b --> d');
    expect(faultsOf(graph)).toEqual(['mermaid-syntax 3:3', 'mermaid-syntax 4:3']);
    expect(labelsOf(graph.nodes)).toEqual(['a', 'b', 'd']);
  });
});
