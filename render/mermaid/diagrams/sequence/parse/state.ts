import { type Fix, replacement } from '../../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../../diagnostics/limits.ts';
import type { Report } from '../../../source/codes.ts';
import { type Config, setting } from '../../../source/config.ts';
import { type Label, parseLabel, unquote } from '../../../source/label.ts';
import { partOf, type Statement } from '../../../source/statement.ts';
import type { Block, Caption, Group, Participant, Step } from '../model.ts';

/** A statement that starts with a keyword. */
export interface Command {
  readonly statement: Statement;
  /** In lower case, as Mermaid ignores case here. */
  readonly keyword: string;
  readonly rest: Statement;
}

/** A block or a `box` that awaits its `end`. */
export interface Opening {
  readonly statement: Statement;
  keyword: string;
  readonly block?: Block;
  readonly group?: Group;
  /** Where the steps inside it go. */
  steps: Step[];
}

/** A place where the source names a participant. */
export interface Mention {
  readonly name: Statement;
  readonly statement: Statement;
  readonly as: 'declaration' | 'aliased' | 'party' | 'subject';
}

export function rewrite(description: string, part: Statement, text: string): Fix {
  return replacement(description, part, part.text.length, text);
}

/** Drops a comment from a statement that has no free text, where `#` starts one too. */
export function bare(statement: Statement): Statement {
  const comment = statement.text.search(/%%|#(?!\w+;)/);
  return comment < 0 ? statement : partOf(statement, 0, comment);
}

/** A sequence diagram while it is being read. */
export class ParseState {
  readonly report: Report;
  readonly participants = new Map<string, Participant>();
  /** Names of several words or in quotes that stood before `as`, each with the id after it. */
  readonly synonyms = new Map<string, { name: Statement; id: Statement }>();
  readonly mentions: Mention[] = [];
  readonly steps: Step[] = [];
  readonly open: Opening[] = [];
  /** How many activations each lane has open. */
  readonly active = new Map<number, number>();
  /** Lanes that the next message to involve them creates, or destroys. */
  readonly pendingCreation = new Set<number>();
  readonly pendingDestruction = new Set<number>();
  readonly numbering: { shown: boolean; next: number; step: number };
  title: Label | undefined;
  readonly #wrap: boolean;
  readonly #counts = new Map<Step['kind'], number>();

  constructor(config: Config, report: Report) {
    this.report = report;
    this.numbering = { shown: setting(config, 'sequence', 'showSequenceNumbers') === true, next: 1, step: 1 };
    this.#wrap = (setting(config, 'sequence', 'wrap') ?? setting(config, 'wrap')) === true;
  }

  /** The participant of that name, which joins the diagram when it is first mentioned. */
  mention(name: Statement, statement: Statement, as: Mention['as']): Participant {
    this.mentions.push({ name, statement, as });
    const id = this.synonyms.get(name.text)?.id.text ?? name.text;
    const known = this.participants.get(id);
    if (known) return known;
    const lane = this.participants.size;
    checkLimit('nodes', lane + 1, name);
    const label = parseLabel(unquote(id));
    const participant: Participant = {
      id,
      lane,
      label,
      kind: 'participant',
      group: undefined,
      created: false,
      links: [],
    };
    this.participants.set(id, participant);
    return participant;
  }

  /** Holds each kind of step to the limit by itself, so that activating with every message does not halve it. */
  count(kind: Step['kind'], at: Statement): void {
    const count = (this.#counts.get(kind) ?? 0) + 1;
    checkLimit('edges', count, at);
    this.#counts.set(kind, count);
  }

  add(step: Step, at: Statement): void {
    this.count(step.kind, at);
    (this.open.at(-1)?.steps ?? this.steps).push(step);
  }

  /** Reads free text, which may start with `wrap:` or `nowrap:`. */
  caption(text: string): Caption {
    const [prefix = '', no] = /^:?\s*(no)?wrap:/.exec(text) ?? [];
    return { label: parseLabel(text.slice(prefix.length)), wrap: prefix ? !no : this.#wrap };
  }
}
