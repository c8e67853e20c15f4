import type { DisplayMath } from '../../document.ts';
import { type Html, part } from '../markup.ts';
import { codeLines } from './code.ts';

export function mathHtml({ unicode, rows }: DisplayMath): Html {
  return unicode ? part('p', 'ip-math', unicode) : part('pre', 'ip-tex', codeLines(rows).join('\n'));
}
