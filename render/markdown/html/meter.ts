import { type Html, html } from './markup.ts';

/** A track that is filled to `ratio`. */
export function meterHtml(tag: 'meter' | 'progress', ratio: number, name: string): Html {
  const value = Math.round(Math.max(0, Math.min(1, ratio)) * 10_000) / 100;
  return html`<${tag} class="ip-meter" max="100" value="${value}" aria-label="${name}"></${tag}>`;
}
