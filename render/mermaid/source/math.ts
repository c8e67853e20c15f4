import { plainTex } from '../../text/tex/index.ts';

/** TeX between $$ and $$, as plain text. What has no plain form is left as it was written. */
export function withPlainMath(text: string): string {
  // A backslash that remains must not start a line break.
  return text.replace(/\$\$([^$]{1,500})\$\$/g, (_, tex: string) => plainTex(tex).text.replaceAll('\\', '&bsol;'));
}
