import type { Hex } from '../../../theme/color.ts';
import type { Label, Titled } from '../../source/label.ts';

export interface Branch {
  readonly name: Label;
  /** Its place among the branches, once they are in order. */
  lane: number;
  /** From the theme variables `git0` to `git7`. */
  color: Hex | undefined;
}

/** A `branch` statement: `branch` starts from `from`, whose latest commit is `head`. */
export interface Fork {
  readonly kind: 'fork';
  readonly branch: Branch;
  readonly from: Branch;
  readonly head: Commit | undefined;
}

export interface Commit {
  readonly kind: 'commit';
  readonly branch: Branch;
  readonly type: 'normal' | 'reverse' | 'highlight';
  /** Its id and its message, as far as the author gave them. */
  readonly label: Label;
  readonly tags: Label;
  readonly parent: Commit | undefined;
  readonly merged?: { readonly branch: Branch; readonly head: Commit | undefined };
  readonly picked?: { readonly commit: Commit; readonly note: Label };
}

export type GitEvent = Fork | Commit;

export interface GitGraph extends Titled {
  /** In the order of their lanes. */
  readonly branches: readonly Branch[];
  /** The branch that is there from the start. */
  readonly main: Branch;
  /** In the order of the source. */
  readonly events: readonly GitEvent[];
  readonly direction: 'LR' | 'TB' | 'BT';
  readonly showBranches: boolean;
  /** Commits stand by their distance from the first, not one after the other. */
  readonly parallel: boolean;
}
