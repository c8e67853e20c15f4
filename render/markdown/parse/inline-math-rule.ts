import type { StateInline } from 'markdown-it';
import { hasTex, looksLikeMath, unicodeMath } from './math.ts';

/** No pattern runs past the next opener of its kind, which keeps time linear. */
const FORMS = {
  github: /\$`([^`]{1,2000})`\$/y,
  double: /(?<!\$)\$\$((?:[^$\\]|\\.){1,2000})\$\$(?!\$)/sy,
  single: /(?<!\$)\$((?:[^$\\]|\\.){1,2000})\$(?!\$)/sy,
  round: /\\\(((?:[^\\]|\\[^()]){1,2000})\\\)/y,
  square: /\\\[((?:[^\\]|\\[^[\]]){1,2000})\\\]/y,
};
type Form = keyof typeof FORMS;

function formAt(src: string, at: number): Form | undefined {
  const next = src[at + 1];
  if (src[at] === '$') return next === '`' ? 'github' : next === '$' ? 'double' : 'single';
  if (src[at] !== '\\') return undefined;
  return next === '(' ? 'round' : next === '[' ? 'square' : undefined;
}

/** `before` and `after` are the characters outside the delimiters. */
function isMath(form: Form, tex: string, before: string, after: string): boolean {
  if (form === 'github') return true;
  if (!looksLikeMath(tex)) return false;
  const [spaceBefore, spaceAfter] = [/^\s/.test(tex), /\s$/.test(tex)];
  // `file\(s\)` and `US$5` are no maths, but `H$_2$O` is. `$n$th` is too, but not `$a$b`.
  const inWord = /[A-Za-z\d]/.test(before) || (form === 'single' && /^(?!th\b|s\b)[A-Za-z\d]/.test(after));
  if (inWord && !hasTex(tex)) return false;
  // `\[1\]` is how a bracket is kept from making a link.
  if (form === 'square') return hasTex(tex) || (spaceBefore && spaceAfter) || / = /.test(tex);
  if (form !== 'single' || !(spaceBefore || spaceAfter)) return true;
  return spaceBefore && spaceAfter && !/^\d/.test(after) && (hasTex(tex) || /[A-Za-z].* = /.test(tex));
}

/** Maths in running text. The token's content is what to show, its info the TeX, and its markup all that was written. */
export function inlineMathRule(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const form = formAt(src, pos);
  if (!form) return false;
  FORMS[form].lastIndex = pos;
  const [whole, tex = ''] = FORMS[form].exec(src) ?? [];
  const end = pos + (whole?.length ?? 0);
  if (!whole || end > state.posMax || !isMath(form, tex, src.charAt(pos - 1), src.slice(end, end + 3))) return false;
  if (!silent) {
    const content = unicodeMath(tex) ?? whole.replace(/\s*\n\s*/g, ' ');
    Object.assign(state.push('math', '', 0), { content, info: tex, markup: whole });
  }
  state.pos = end;
  return true;
}
