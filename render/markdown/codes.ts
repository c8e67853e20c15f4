import type { CodeTable, Reporter } from '../diagnostics/diagnostic.ts';

export const MARKDOWN_CODES = {
  // Fences
  'unclosed-directive': { severity: 'error', meaning: 'A directive has no closing fence. Its end is guessed.' },
  'stray-closer': { severity: 'error', meaning: 'A closing fence closes nothing. It is shown as source.' },
  'mismatched-closer': { severity: 'warning', meaning: 'A closing fence has other colons than its opener.' },
  'nesting-colons': { severity: 'warning', meaning: 'A directive has no more colons than one inside it.' },
  'nested-self-closer': { severity: 'warning', meaning: 'A nested divider, progress or gauge has no closing fence.' },
  'two-colons': { severity: 'warning', meaning: 'A directive is written with two colons, which makes it text.' },
  'full-width-fence': { severity: 'warning', meaning: 'A fence is written with full-width punctuation.' },
  'opener-syntax': { severity: 'warning', meaning: 'An opening fence is not of the form `:::name{key="value"}`.' },
  'backtick-directive': { severity: 'warning', meaning: 'A directive is fenced with backticks, which makes it code.' },
  'backtick-mermaid': { severity: 'info', meaning: 'A backtick `mermaid` fence is shown as code, not drawn.' },
  'unclosed-code': { severity: 'warning', meaning: 'A code fence inside a directive is never closed.' },

  // Names and attributes
  'unknown-directive': { severity: 'error', meaning: 'No directive has this name. Drawn as meant, or as source.' },
  'other-dialect': { severity: 'warning', meaning: "A callout or panel has another tool's name. Drawn as meant." },
  'unknown-attribute': { severity: 'warning', meaning: 'The directive has no attribute of this name.' },
  'duplicate-attribute': { severity: 'warning', meaning: 'An attribute is given twice. The first value is used.' },
  'bad-attribute': { severity: 'warning', meaning: 'An attribute has a value that it does not take.' },
  'missing-value': { severity: 'error', meaning: 'A required attribute is absent or unusable. Shown as source.' },
  'misplaced-col': { severity: 'warning', meaning: 'A `col` stands outside `columns`.' },
  'columns-too-wide': { severity: 'warning', meaning: 'Column widths add up to more than 100%.' },

  // Bodies
  'unreadable-line': { severity: 'error', meaning: 'A bar chart or timeline cannot read a line. Shown as source.' },
  'ambiguous-number': { severity: 'warning', meaning: 'A number can be read in more than one way.' },
  'mixed-units': { severity: 'warning', meaning: 'The values of a chart have units that cannot be compared.' },
  'empty-directive': { severity: 'warning', meaning: 'A directive that needs a body has none.' },
  'fenced-body': { severity: 'warning', meaning: 'The body of a directive is also wrapped in a code fence.' },
  'table-delimiters': { severity: 'warning', meaning: 'The row of dashes in a table does not match its header.' },
  'surplus-cells': { severity: 'warning', meaning: 'A table row has more cells than its header.' },

  // The source as a whole
  'escaped-breaks': { severity: 'warning', meaning: 'The source is one line, with `\\n` written for its line breaks.' },
  'all-code': { severity: 'info', meaning: 'The source is one code block, with directives in it.' },
  'control-characters': { severity: 'info', meaning: 'Control characters or escape codes were left out.' },
} as const satisfies CodeTable;

export type Report = Reporter<keyof typeof MARKDOWN_CODES>;
