import type { StateInline } from 'markdown-it';

const BADGE = /:badge\[((?:[^[\]]|\[[^[\]]{0,100}\]){1,200})\](?:(?: (?=\{colou?r=))?\{([^{}\n]{0,200})\})?/iy;

/** `:badge[text]{attributes}`. Nothing else after a colon is a directive, so `12:30` and `host:port` are safe. */
export function badgeRule(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== ':') return false;
  BADGE.lastIndex = state.pos;
  const [whole, text = '', attributes = ''] = BADGE.exec(state.src) ?? [];
  if (!whole || state.pos + whole.length > state.posMax) return false;
  if (!silent) Object.assign(state.push('badge', '', 0), { content: text, info: attributes, markup: whole });
  state.pos += whole.length;
  return true;
}
