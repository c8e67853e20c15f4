// Mistakes that one rewrite turns into Mermaid. The rewritten text is both what is drawn and the fix, so the two agree.
import type { Statement } from './statement.ts';

/** A statement that its type could not read, among its neighbours. */
export interface UnreadStatement {
  readonly statements: readonly Statement[];
  readonly index: number;
  readonly faultyLines: ReadonlySet<number>;
}

/** The indexes of the first and the last statement that a rewrite takes. */
export type StatementRange = readonly [first: number, last: number];

export interface RewriteRule {
  /** What is wrong, as a clause. */
  readonly cause: string;
  readonly pattern: RegExp;
  /** A replacement string, or a function of the match and its groups. A new line in it starts a further statement. */
  readonly meant: string | ((groups: readonly string[], unread: UnreadStatement) => string);
  /** For a mistake over several lines, which `pattern` then sees joined by new lines. */
  readonly range?: (unread: UnreadStatement) => StatementRange | undefined;
  /** Such a mistake is looked for only where no rewrite of the one line applies. */
  readonly last?: boolean;
}

/** The most statements that one mistake may run over. */
export const MOST_LINES = 30;

/** From the unread statement to the next one that matches `closer`. */
export function upTo(closer: RegExp): (unread: UnreadStatement) => StatementRange | undefined {
  return ({ statements, index }) => {
    const count = statements.slice(index + 1, index + MOST_LINES).findIndex(({ text }) => closer.test(text));
    return count < 0 ? undefined : [index, index + count + 1];
  };
}

/** A keyword at the start of a line, in whatever letter case, as Mermaid spells it. */
export function keywordCase(...keywords: string[]): RewriteRule {
  return {
    cause: 'its keywords have one letter case',
    pattern: new RegExp(`^(?:${keywords.join('|')})(?= +["\\w])`, 'i'),
    meant: ([word = '']) => keywords.find((keyword) => keyword.toLowerCase() === word.toLowerCase()) ?? word,
  };
}

/** `a --> b --> c` and `a --> b & c`, for the types that take one link to a statement. */
export function oneLinkEach(arrow: string): RewriteRule {
  const names = String.raw`[^\s,&:]+(?: ?[,&] ?[^\s,&:]+)*`;
  return {
    cause: 'a statement has one arrow, with one name at each end',
    pattern: new RegExp(`^(${names}(?: (?:${arrow}) ${names})+)( ?:.*)?$`),
    meant: ([whole = '', chain = '', text = '']) => {
      const parts = chain.split(new RegExp(` (${arrow}) `)).map((part) => part.split(/ ?[,&] ?/));
      const links = parts.flatMap(([line], at) => {
        const [sources = [], targets = []] = at % 2 === 1 ? [parts[at - 1], parts[at + 1]] : [];
        const suffix = at === parts.length - 2 ? text : '';
        return sources.flatMap((source) => targets.map((target) => `${source} ${line} ${target}${suffix}`));
      });
      return links.length > 1 ? links.join('\n') : whole;
    },
  };
}

/** The mistakes of every type. They are tried first. */
export const COMMON_REWRITE_RULES: readonly RewriteRule[] = [
  {
    cause: 'a comment starts with "%%"',
    pattern: /^(?:\/\/+|#+(?= )|%(?!%)|'(?= )|<!--|\/\*) ?(.*?)(?: ?-->| ?\*\/)?$/,
    meant: '%% $1',
  },
  {
    cause: 'a comment starts with "%%", on a line of its own',
    pattern: /^((?:[^":]|:(?! )|"[^"]*")*?\S) +(?:\/\/|#) ([^"\])}]*)$/,
    meant: '%% $2\n$1',
  },
  { cause: 'a line of dots draws nothing', pattern: /^(?:\.{3,}|…)$/, meant: '%% $&' },
  {
    cause: 'an arrow cannot be written with entities',
    pattern: /(?<=[-=.])(?:&gt;)+/g,
    meant: ([all = '']) => '>'.repeat(all.length / 4),
  },
];
