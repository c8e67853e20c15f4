import { replacement } from '../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../diagnostics/limits.ts';
import { typoOf } from '../../../diagnostics/nearest.ts';
import type { Report } from '../../source/codes.ts';
import { parseLabel, plainLabel } from '../../source/label.ts';
import { reportReplaced } from '../../source/replaced.ts';
import { quoted, type Statement } from '../../source/statement.ts';
import { type Fields, field, reference } from './fields.ts';
import type { Branch, Commit, GitEvent } from './model.ts';

/** Each hint compares a name with every branch, so only the first few mistakes get one. */
const MOST_HINTS = 20;
/** Branches without an `order` keep their places, after those with 0 and ahead of all others. */
const UNORDERED = 0.5;

/** A repository that carries out the commands of a Git graph. */
export class History {
  readonly main: Branch;
  readonly events: GitEvent[] = [];
  readonly orders = new Map<Branch, number>();
  readonly #branches = new Map<string, Branch>();
  readonly #heads = new Map<Branch, Commit | undefined>();
  readonly #commits = new Map<string, Commit>();
  readonly #zeroOrders: { branch: Branch; at: Statement }[] = [];
  readonly #labelled: boolean;
  readonly #report: Report;
  #current: Branch;
  #hints = 0;

  constructor(main: { name: string; order: number }, labelled: boolean, report: Report) {
    this.#labelled = labelled;
    this.#report = report;
    this.main = this.#create(main.name, main.order);
    this.#current = this.main;
  }

  commit(fields: Fields, at: Statement): void {
    this.#add(fields, field(fields, 'msg') ?? fields.subject, {}, at);
  }

  branch(name: string, fields: Fields, at: Statement): void {
    const known = this.#branches.get(name);
    if (!known) {
      this.#fork(name, Number(field(fields, 'order') ?? UNORDERED), at);
      if (this.orders.get(this.#current) === 0) this.#zeroOrders.push({ branch: this.#current, at });
      return;
    }
    const fix = replacement('Write "checkout".', at, at.text.length, `checkout ${reference(name)}`);
    const cause = `Mermaid itself would refuse to make ${quoted(name)} again.`;
    this.#report('git-branch-exists', at, cause, field(fields, 'order') === undefined ? fix : undefined);
    this.#current = known;
  }

  checkout(name: string, at: Statement): void {
    const known = this.#branches.get(name);
    if (known) {
      this.#current = known;
      return;
    }
    const meant = this.#meant(name);
    const command = meant === undefined ? `branch ${reference(name)}` : `checkout ${reference(meant)}`;
    const cause = `There is no branch ${quoted(name)}, so Mermaid itself would refuse to check it out.`;
    this.#report(
      'git-unknown-branch',
      at,
      cause,
      replacement(`Write ${quoted(command)}.`, at, at.text.length, command),
    );
    if (meant === undefined) this.#fork(name, UNORDERED, at);
    else this.checkout(meant, at);
  }

  merge(name: string, fields: Fields, at: Statement): void {
    const branch = this.#branches.get(name);
    if (!branch) {
      const meant = this.#meant(name);
      const advice = meant === undefined ? 'Make it with "branch" first.' : `Did you mean ${quoted(meant)}?`;
      this.#report('mermaid-bad-value', at, `There is no branch ${quoted(name)} to merge. ${advice}`);
    } else if (branch === this.#current) {
      const advice = 'Check out the branch that receives the merge first.';
      this.#report('mermaid-bad-value', at, `${quoted(name)} cannot be merged into itself. ${advice}`);
    } else {
      if (this.#heads.get(branch) === this.#heads.get(this.#current)) {
        const cause = `${quoted(name)} has no commit of its own, so Mermaid itself would refuse to merge it.`;
        this.#report('mermaid-miswritten', at, `${cause} Add a commit to it first.`);
      }
      this.#add(fields, undefined, { merged: { branch, head: this.#heads.get(branch) } }, at);
    }
  }

  cherryPick(fields: Fields, at: Statement): void {
    const id = field(fields, 'id') ?? fields.subject ?? '';
    const commit = this.#commits.get(id);
    if (!commit) {
      this.#report('mermaid-bad-value', at, `No earlier commit has the id ${quoted(id)}. Give it one with id: "name".`);
      return;
    }
    const parent = field(fields, 'parent');
    const note = plainLabel(`cherry-pick ${id}${parent ? ` (parent ${parent})` : ''}`);
    const pairs = fields.pairs.filter(([key]) => key !== 'id');
    this.#add({ subject: undefined, pairs }, undefined, { picked: { commit, note } }, at);
  }

  /** Mermaid takes `order: 0` for no order. That shows where a branch with none was made before it. */
  reportZeroOrders(): void {
    const branches = [...this.orders];
    const firstUnordered = branches.findIndex(([, order]) => order === UNORDERED);
    const moved = new Set(
      branches.slice(firstUnordered < 0 ? branches.length : firstUnordered).map(([branch]) => branch),
    );
    const message = 'Mermaid itself would ignore "order: 0", and leave the branch where it is made. Number from 1.';
    for (const { branch, at } of this.#zeroOrders) if (moved.has(branch)) this.#report('mermaid-misread', at, message);
  }

  /** The branch that an unknown name stands for: `master` is the main one, and a typo is the nearest name. */
  #meant(name: string): string | undefined {
    const names = this.#branches.keys();
    if (name === 'master' || name === 'main') return names.next().value;
    // Names that differ in a number or a last letter are separate branches, not typos.
    const near = this.#hints++ < MOST_HINTS ? typoOf(name, names) : undefined;
    const stem = (text: string): string => text.replace(/\d/g, '').slice(0, -1);
    return near !== undefined && name.length > 4 && stem(near) !== stem(name) ? near : undefined;
  }

  #create(name: string, order: number): Branch {
    const branch: Branch = { name: plainLabel(name), lane: 0, color: undefined };
    this.#branches.set(name, branch);
    this.orders.set(branch, order);
    return branch;
  }

  #fork(name: string, order: number, at: Statement): void {
    checkLimit('nodes', this.#branches.size + 1, at);
    const branch = this.#create(name, order);
    const head = this.#heads.get(this.#current);
    this.events.push({ kind: 'fork', branch, from: this.#current, head });
    this.#heads.set(branch, head);
    this.#current = branch;
  }

  #add(fields: Fields, message: string | undefined, origin: Pick<Commit, 'merged' | 'picked'>, at: Statement): void {
    checkLimit('edges', this.events.length + 1, at);
    const id = field(fields, 'id');
    const [firstId = id] = fields.pairs.flatMap(([key, value]) => (key === 'id' ? value : []));
    if (id !== firstId) reportReplaced('The id', plainLabel(firstId ?? ''), plainLabel(id ?? ''), at, this.#report);
    if (id !== undefined && this.#commits.has(id)) {
      const message = `An earlier commit has the id ${quoted(id)} too, so Mermaid itself would draw only one. Rename one.`;
      this.#report('mermaid-misread', at, message);
    }
    const type = field(fields, 'type')?.toLowerCase();
    const commit: Commit = {
      kind: 'commit',
      branch: this.#current,
      type: type === 'reverse' || type === 'highlight' ? type : 'normal',
      label: this.#labelled ? [...parseLabel(id ?? ''), ...parseLabel(message ?? '')] : [],
      tags: fields.pairs.flatMap(([key, value]) => (key === 'tag' ? plainLabel(value) : [])),
      parent: this.#heads.get(this.#current),
      ...origin,
    };
    this.events.push(commit);
    this.#heads.set(this.#current, commit);
    if (id !== undefined) this.#commits.set(id, commit);
  }
}
