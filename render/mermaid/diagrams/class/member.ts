import { styled } from '../../../text/span.ts';
import { withAngleBrackets } from '../../graph/parse/generics.ts';
import { type Label, parseLabel } from '../../source/label.ts';

export interface Member {
  readonly label: Label;
  readonly isMethod: boolean;
}

/** Reads `+find(id) List~Row~$` as UML shows it: a static member is underlined and an abstract one is italic. */
export function parseMember(written: string): Member {
  const text = written.trim().replace(/^([^#&]*);$/, '$1');
  const close = text.includes('(') ? text.lastIndexOf(')') + 1 : 0;
  const [signature, after] = [text.slice(0, close), text.slice(close).trim()];
  const leading = close > 0 ? /^[*$](?!\w)/.exec(after)?.[0] : undefined;
  const classifier = leading ?? /[*$]$/.exec(after)?.[0];
  const rest = (leading ? after.slice(1) : classifier ? after.slice(0, -1) : after).trim();
  const type = close > 0 ? rest.replace(/^(?::|#58;|->)\s*/, '') : rest;
  const label = parseLabel(withAngleBrackets(signature && type ? `${signature}: ${type}` : signature + type));
  const style = classifier === '$' ? { underline: true } : { italic: true };
  return { label: classifier ? label.map((line) => styled(line, style)) : label, isMethod: close > 0 };
}
