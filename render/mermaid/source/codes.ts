import type { CodeTable, Reporter } from '../../diagnostics/diagnostic.ts';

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
  'mermaid-miswritten': {
    severity: 'warning',
    meaning: 'A statement is written in a form that Mermaid does not have.',
  },
  'mermaid-misread': { severity: 'info', meaning: 'Mermaid accepts a statement, but hardly as it was meant.' },
  'png-missing-glyphs': { severity: 'warning', meaning: 'No usable font has some characters, so the PNG lacks them.' },
  'png-missing-font': { severity: 'warning', meaning: 'The font asked for is not installed, so the PNG uses another.' },

  // Graphs
  'graph-unquoted-label': { severity: 'warning', meaning: 'A label with brackets, bars or slashes lacks quotes.' },
  'graph-quote-in-label': { severity: 'warning', meaning: 'A label holds a double quote, escaped or bare.' },
  'graph-reserved-id': { severity: 'warning', meaning: 'A keyword such as `end` is used as an id.' },
  'graph-spaced-id': { severity: 'warning', meaning: 'An id has spaces, quotes or a hyphen that Mermaid refuses.' },
  'graph-id-reused': { severity: 'warning', meaning: 'An id names two things, such as a subgraph and its node.' },
  'graph-label-hidden': { severity: 'info', meaning: 'A label is not shown, because its id names a subgraph.' },
  'graph-bad-arrow': { severity: 'warning', meaning: 'An arrow or its label is written as in another diagram type.' },
  'graph-class-keyword': {
    severity: 'warning',
    meaning: 'A class is declared with `interface`, `enum` or `abstract`.',
  },
  'graph-key-list': { severity: 'warning', meaning: 'The keys of an attribute lack the commas between them.' },
  'graph-undeclared': { severity: 'warning', meaning: 'An edge or a member names something that is not declared.' },
  'graph-unknown-shape': { severity: 'warning', meaning: 'A shape has a name that Mermaid does not know.' },

  // Sequence diagrams
  'sequence-semicolon': { severity: 'warning', meaning: 'A text holds a semicolon, which ends a statement.' },
  'sequence-not-active': { severity: 'warning', meaning: 'A participant is deactivated more often than activated.' },
  'sequence-bad-arrow': { severity: 'warning', meaning: 'An arrow is written as in another notation.' },
  'sequence-missing-colon': { severity: 'warning', meaning: 'A message has no colon after its receiver.' },
  'sequence-note-place': { severity: 'warning', meaning: 'A note names no place, or too many participants.' },
  'sequence-block-keyword': { severity: 'warning', meaning: 'A block is divided or closed with the wrong word.' },
  'sequence-declaration': {
    severity: 'warning',
    meaning: 'A participant is declared or created with the wrong words.',
  },
  'sequence-reserved-id': { severity: 'warning', meaning: 'A keyword such as `loop` is used as a participant.' },

  // Git graphs and mind maps
  'git-unquoted-value': { severity: 'warning', meaning: 'An id, a tag or a branch name lacks its quotes.' },
  'git-bad-command': { severity: 'warning', meaning: 'A command is written as for Git itself.' },
  'git-unknown-branch': { severity: 'warning', meaning: 'A branch is checked out before it is made.' },
  'git-branch-exists': { severity: 'warning', meaning: 'A branch is made twice.' },
  'mindmap-unquoted-label': { severity: 'warning', meaning: 'A label with brackets lacks quotes.' },
  'mindmap-second-root': { severity: 'warning', meaning: 'A node is indented no further than the root.' },

  // Charts
  'chart-unquoted': { severity: 'warning', meaning: 'A name in a chart needs double quotes, or its colon escaped.' },
  'chart-number': { severity: 'warning', meaning: 'A number has a unit, a separator or a scale that Mermaid refuses.' },
  'chart-ambiguous': { severity: 'warning', meaning: 'A number or a date can be read in two ways. One was taken.' },
  'chart-punctuation': { severity: 'warning', meaning: 'A keyword, arrow, bracket, colon or comma is miswritten.' },
  'chart-order': { severity: 'warning', meaning: 'The parts of a statement are out of order, or one is missing.' },
  'chart-misread': { severity: 'info', meaning: 'Drawn as meant, where Mermaid itself would draw something else.' },

  // Advice from the layout
  'diagram-turned': { severity: 'info', meaning: 'A sideways diagram was turned downward to fit.' },
  'diagram-keyed': { severity: 'info', meaning: 'Labels were replaced by keys, with a legend below, to fit.' },
  'diagram-divided': {
    severity: 'info',
    meaning: 'A graph has too many lines for one picture, and was drawn in parts.',
  },
  'diagram-outlined': { severity: 'warning', meaning: 'No drawing fits, so the content is listed as an outline.' },
  'diagram-scaled': { severity: 'info', meaning: 'No SVG or PNG fits `maxWidth`, so the picture was scaled down.' },
  'diagram-tall': { severity: 'info', meaning: 'The drawing is several screens tall.' },
} as const satisfies CodeTable;

export type Report = Reporter<keyof typeof MERMAID_CODES>;
