import type { Attributes } from './attribute.ts';

/**
 * `none`: the directive closes itself. `caption`: a few words of markdown. `lines`: one entry a line.
 * `diagram`: Mermaid. `verbatim`: any text at all, directives included.
 */
export type Body = 'none' | 'markdown' | 'caption' | 'lines' | 'diagram' | 'verbatim';

/** How a directive is written: all that the parser and the manual need to know of it. */
export interface DirectiveSyntax<Declared extends Attributes = Attributes> {
  readonly name: string;
  /** What to use it for, as a sentence. */
  readonly purpose: string;
  /** Bare words on the opening fence are taken as the first of these that is text. */
  readonly attributes: Declared;
  readonly body: Body;
  /** What the body holds, in a few words, where its kind does not say enough. */
  readonly holds?: string;
  /** The directive that it must stand directly in. */
  readonly parent?: string;
  readonly example: string;
}
