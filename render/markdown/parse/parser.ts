import markdownIt, { type MarkdownIt, type StateBlock } from 'markdown-it';
import { checkLimit, LIMITS } from '../../diagnostics/limits.ts';
import { admonitionRule } from './admonition-rule.ts';
import { badgeRule } from './badge-rule.ts';
import { cjkEmphasis } from './cjk-emphasis.ts';
import { deepFenceRule } from './deep-fence-rule.ts';
import { directiveRule } from './directive-rule.ts';
import { displayMathRule } from './display-math-rule.ts';
import { deepElementRule, elementRule } from './element-rule.ts';
import { footnoteMarkRule, footnoteRule } from './footnote-rule.ts';
import { frontMatterRule } from './front-matter-rule.ts';
import { htmlRule } from './html-rule.ts';
import { inlineMathRule } from './inline-math-rule.ts';
import { literalDelimiters } from './literal-delimiters.ts';
import { pathRule } from './path-rule.ts';
import { indentAt, isDeep, readingOf } from './reading.ts';
import { tableRule } from './table-rule.ts';

/** Meets each block first. Deep nesting is refused before markdown-it reaches its own limit, past which it drops text. */
function limitRule(state: StateBlock, line: number): boolean {
  const at = { line: line + 1, column: 1 };
  // A list takes two levels.
  checkLimit('depth', state.level >> 1, at);
  checkLimit('blocks', ++readingOf(state).blocks, at);
  return false;
}

/** Where indented code is off, as in MDX, reads a deeply indented block as an ordinary one. */
function indentRule(state: StateBlock, line: number, end: number): boolean {
  if (readingOf(state).indentedCode || !isDeep(state, line)) return false;
  const { blkIndent } = state;
  state.blkIndent = indentAt(state, line);
  state.md.block.tokenize(state, line, end);
  state.blkIndent = blkIndent;
  return true;
}

function create(): MarkdownIt {
  const md = markdownIt({ html: true, maxNesting: LIMITS.depth.most * 2 + 10 });
  // Addresses are shown as they were written. Which of them become hyperlinks is decided where they are drawn.
  md.normalizeLink = (address) => address;
  md.normalizeLinkText = (address) => address;
  md.validateLink = () => true;
  const { ruler } = md.block;
  ruler.before('table', 'limits', limitRule);
  ruler.before('table', 'front_matter', frontMatterRule);
  ruler.before('table', 'directive', directiveRule, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });
  ruler.at('table', tableRule, { alt: ['paragraph', 'reference'] });
  ruler.before('code', 'deep_element', deepElementRule);
  ruler.before('code', 'indent', indentRule);
  ruler.at('html_block', htmlRule);
  ruler.after('html_block', 'element', elementRule, { alt: ['paragraph', 'reference', 'blockquote'] });
  ruler.after('html_block', 'admonition', admonitionRule, { alt: ['paragraph', 'reference', 'blockquote'] });
  ruler.before('reference', 'footnote', footnoteRule, { alt: ['paragraph', 'reference', 'blockquote'] });
  ruler.before('lheading', 'math', displayMathRule, { alt: ['paragraph', 'reference', 'blockquote'] });
  ruler.before('lheading', 'deep_fence', deepFenceRule);
  md.inline.ruler.before('link', 'footnote_mark', footnoteMarkRule);
  md.inline.ruler.before('link', 'badge', badgeRule);
  md.inline.ruler.before('escape', 'math', inlineMathRule);
  md.inline.ruler.before('escape', 'path', pathRule);
  return md.use(cjkEmphasis).use(literalDelimiters);
}

let shared: MarkdownIt | undefined;

/** markdown-it with our dialect's rules. It keeps nothing between documents. */
export function parser(): MarkdownIt {
  shared ??= create();
  return shared;
}
