import type { CodeTable, Reporter } from '../diagnostic.ts';

export const MERMAID_CODES = {
  'mermaid-unknown-type': { severity: 'error', meaning: 'The source names no diagram type that inkpane draws.' },
  'mermaid-syntax': { severity: 'error', meaning: 'A statement was not understood. It is shown as source.' },
  'mermaid-bad-value': { severity: 'error', meaning: 'A number, date or reference cannot be used. Shown as source.' },
  'mermaid-ignored': { severity: 'warning', meaning: 'A setting or style was understood but cannot be applied.' },
  'mermaid-empty': { severity: 'warning', meaning: 'The diagram has nothing to draw.' },
  'mermaid-config': { severity: 'warning', meaning: 'Front matter or an init directive cannot be read.' },
  'mermaid-fenced': { severity: 'warning', meaning: 'The source is still wrapped in its fence.' },
  'mermaid-header': { severity: 'warning', meaning: 'The first statement is misspelt or missing.' },
  'mermaid-unclosed-block': { severity: 'warning', meaning: 'A subgraph, block or brace is never closed.' },
  'mermaid-stray-end': { severity: 'warning', meaning: 'An `end` or a brace closes nothing.' },
  'png-missing-glyphs': { severity: 'warning', meaning: 'No usable font has some characters, so the PNG lacks them.' },
  'png-missing-font': { severity: 'warning', meaning: 'The font asked for is not installed, so the PNG uses another.' },

  // Graphs
  'graph-unquoted-label': { severity: 'warning', meaning: 'A label with brackets, bars or slashes lacks quotes.' },
  'graph-quote-in-label': { severity: 'warning', meaning: 'A label holds a double quote, escaped or bare.' },
  'graph-reserved-id': { severity: 'warning', meaning: 'A keyword such as `end` is used as an id.' },
  'graph-spaced-id': { severity: 'warning', meaning: 'A node is named by several words or by quoted text.' },
  'graph-id-reused': { severity: 'warning', meaning: 'A subgraph holds a node with its own id.' },
  'graph-label-hidden': { severity: 'info', meaning: 'A label is not shown, because its id names a subgraph.' },
  'graph-bad-arrow': { severity: 'warning', meaning: 'An arrow or its label is written as in another diagram type.' },
  'graph-class-keyword': {
    severity: 'warning',
    meaning: 'A class is declared with `interface`, `enum` or `abstract`.',
  },
  'graph-key-list': { severity: 'warning', meaning: 'The keys of an attribute lack the commas between them.' },
  'graph-undeclared': { severity: 'warning', meaning: 'A C4 relationship names an element that is not declared.' },
  'graph-unknown-shape': { severity: 'warning', meaning: 'A shape has a name that Mermaid does not know.' },

  // Sequence diagrams

  // Charts

  // Advice from the layout
  'diagram-turned': { severity: 'info', meaning: 'A sideways diagram was turned downward to fit.' },
  'diagram-keyed': { severity: 'info', meaning: 'Labels were replaced by keys, with a legend below, to fit.' },
  'diagram-outlined': { severity: 'warning', meaning: 'No drawing fits, so the content is listed as an outline.' },
  'diagram-tall': { severity: 'info', meaning: 'The drawing is several screens tall.' },
} as const satisfies CodeTable;

export type Report = Reporter<keyof typeof MERMAID_CODES>;
