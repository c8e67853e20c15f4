/** In edges: enough to divide about twenty dense graphs. */
const DOCUMENT_WORK = 600;

/** The work that may still go into dividing the graphs of one document. It is counted, not timed, so output is repeatable. */
export class WorkBudget {
  #left = DOCUMENT_WORK;

  /** Says whether that much was left. */
  spend(work: number): boolean {
    if (work > this.#left) return false;
    this.#left -= work;
    return true;
  }
}
