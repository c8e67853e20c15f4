// What a colon in running text starts. These constructs are tried before those of remark-directive.
import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Construct, Extension, State } from 'micromark-util-types';
import { badgeAt } from '../../render/markdown/parse/badge-rule.ts';
import type { BadgeNode } from './nodes.ts';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    inkpaneBadge: 'inkpaneBadge';
  }
}

const COLON = 58;
/** Before a digit, as in `12:30`; or inside a word with no label or attributes after it, as in `host:port`. */
const PLAIN_COLON = /:(?=\d)|(?<=\S):(?![^\s:[{]{1,100}(?<![^\p{L}\p{N}])[[{])/uy;

/** micromark gives a construct one character at a time, so what to take is looked up in the source. */
function taking(type: 'data' | 'inkpaneBadge', lengthAt: (offset: number) => number): Construct {
  return {
    // Where one construct may start, all are tried, and remark-directive's must not be tried after a colon.
    previous: (code) => code !== COLON,
    tokenize(effects, ok, nok) {
      const { offset } = this.now();
      const end = offset + lengthAt(offset);
      const inside: State = (code) => {
        if (this.now().offset >= end) {
          effects.exit(type);
          return ok(code);
        }
        // The text may end first, as it does at the edge of a table's cell.
        if (code === null) return nok(code);
        effects.consume(code);
        return inside;
      };
      return (code) => {
        if (end === offset) return nok(code);
        effects.enter(type);
        return inside(code);
      };
    },
  };
}

export function colonSyntax(source: string): Extension {
  const badge = taking('inkpaneBadge', (offset) => {
    const [whole = ''] = badgeAt(source, offset);
    return /[\r\n]/.test(whole) ? 0 : whole.length;
  });
  const plain = taking('data', (offset) => {
    PLAIN_COLON.lastIndex = offset;
    return Number(PLAIN_COLON.test(source));
  });
  return { text: { [COLON]: [badge, plain] } };
}

export const BADGE_NODES: TreeExtension = {
  enter: {
    inkpaneBadge(token) {
      const source = this.sliceSerialize(token);
      const [, value = ''] = badgeAt(source, 0);
      const node: BadgeNode = { type: 'inkpaneBadge', source, children: [{ type: 'text', value }] };
      this.enter(node, token);
    },
  },
  exit: {
    inkpaneBadge(token) {
      this.exit(token);
    },
  },
};
