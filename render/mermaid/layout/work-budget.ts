/** In links placed: enough for about eight of the slowest pictures. */
const DOCUMENT_WORK = 30_000;

/** The work that may still go into improving pictures. It is counted, not timed, so that output is repeatable. */
export class WorkBudget {
  readonly #source: WorkBudget | undefined;
  #left: number;

  /** What is spent of it is spent of its `source` too. */
  constructor(work: number = DOCUMENT_WORK, source?: WorkBudget) {
    this.#left = work;
    this.#source = source;
  }

  /** Says whether that much was left. */
  spend(work: number): boolean {
    if (work > this.#left || this.#source?.spend(work) === false) return false;
    this.#left -= work;
    return true;
  }
}
