import type { Position } from '../../diagnostics/diagnostic.ts';
import { hrefOf } from '../../text/address.ts';
import type { Style } from '../../text/span.ts';
import type { Report } from './codes.ts';
import { quoted } from './statement.ts';

/** How a link looks. */
export const LINKED: Style = { color: 'accent', underline: true };

/** `click A "address"`, with or without `href`. A tooltip and a target may follow. A callback has no counterpart here. */
const CLICK = /^(\S+)\s+(?:href\s+)?"([^"]*)"/;

export interface Click {
  readonly ids: readonly string[];
  readonly href: string;
}

/** Reads what follows `click` or `link`. */
export function readClick(text: string, at: Position, report: Report): Click | undefined {
  const [, subject = '', address] = CLICK.exec(text.trim()) ?? [];
  if (!address?.trim()) return undefined;
  const href = hrefOf(address);
  if (href) return { ids: subject.split(','), href };
  report(
    'mermaid-ignored',
    at,
    `${quoted(address)} is not made a link. Use an http, https, mailto or relative address.`,
  );
  return undefined;
}
