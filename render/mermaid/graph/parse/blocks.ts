import { type Position, replacement } from '../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../diagnostics/limits.ts';
import type { Report } from '../../source/codes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { endOf, quoted, type Statement } from '../../source/statement.ts';

/** The blocks that are open while a diagram is read, innermost last. */
export class Blocks<Block> {
  readonly #open: { block: Block; opener: Statement }[] = [];
  readonly #closer: string;
  readonly #report: Report;

  constructor(closer: string, report: Report) {
    this.#closer = closer;
    this.#report = report;
  }

  get innermost(): Block | undefined {
    return this.#open.at(-1)?.block;
  }

  some(test: (block: Block) => boolean): boolean {
    return this.#open.some(({ block }) => test(block));
  }

  open(block: Block, opener: Statement): void {
    checkLimit('depth', this.#open.push({ block, opener }), opener);
  }

  /** Closes the innermost block with the closer that stands at `at`. */
  close(at: Position): Block | undefined {
    const closed = this.#open.pop();
    if (!closed) {
      const fix = replacement('Remove it.', at, this.#closer.length, '');
      this.#report('mermaid-stray-end', at, `This "${this.#closer}" closes nothing.`, fix);
    }
    return closed?.block;
  }

  /** Closes what is still open at the end of the source, innermost first. */
  closeAll({ header, statements }: DiagramSource): Block[] {
    const unclosed = this.#open.splice(0).reverse();
    const closers = unclosed.map(({ opener }) => `\n${' '.repeat(Math.min(opener.column - 1, 40))}${this.#closer}`);
    const description = `Add "${this.#closer}" where each open block ends.`;
    const fix = replacement(description, endOf(statements.at(-1) ?? header), 0, closers.join(''));
    for (const [at, { opener }] of unclosed.entries()) {
      const message = `${quoted(opener.text)} is never closed with "${this.#closer}". It is read as running to the end.`;
      this.#report('mermaid-unclosed-block', opener, message, at === 0 ? fix : undefined);
    }
    return unclosed.map(({ block }) => block);
  }
}
