import type { StateInline } from 'markdown-it';

const BADGE = /:badge\[((?:[^[\]]|\[[^[\]]{0,100}\]){1,200})\](?:(?: (?=\{colou?r=))?\{([^{}\n]{0,200})\})?/iy;

/** The badge that starts at an offset: all of it, its text and its attributes. */
export function badgeAt(source: string, offset: number): readonly (string | undefined)[] {
  BADGE.lastIndex = offset;
  return BADGE.exec(source) ?? [];
}

/** `:badge[text]{attributes}`. Nothing else after a colon is a directive, so `12:30` and `host:port` are safe. */
export function badgeRule(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== ':') return false;
  const [whole, text = '', attributes = ''] = badgeAt(state.src, state.pos);
  if (!whole || state.pos + whole.length > state.posMax) return false;
  if (!silent) Object.assign(state.push('badge', '', 0), { content: text, info: attributes, markup: whole });
  state.pos += whole.length;
  return true;
}
