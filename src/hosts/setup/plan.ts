// All that setting one host up, or removing it, would change. Nothing is changed until the whole plan has been made, so
// a dry run is the plan alone, and a file that cannot be understood stops the work before it begins.
import { accessSync, constants, mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FileError, fileError } from '../../files/file-error.ts';
import { writeWhole } from '../../files/write.ts';
import type { Machine } from '../machine.ts';
import type { PlainServer } from './plain-servers.ts';
import { commandLine, findProgram, nodeFor, runProgram } from './programs.ts';
import { readJson, readText, type SettingsFile } from './settings-file.ts';
import { type Store, storeOf } from './store.ts';

export interface Step {
  /** A verb as a dry run says it and as a real one does, such as "write" and "wrote". */
  readonly verb: readonly [planned: string, done: string];
  readonly object: string;
  apply(): void | Promise<void>;
}

/** An entry of the user's own that setup took the place of. */
export interface Replaced extends PlainServer {
  /** The project that it was for, if it was not for all. */
  readonly project?: string;
  /** The text of each field that was written over, or none for one that was added. */
  readonly sources?: Readonly<Record<string, string>>;
  /** The text of its tables, and of the line above them, if they were cut out of a TOML file. */
  readonly cut?: { readonly tables: string; readonly above: string } | undefined;
}

/** What it takes to put a host back as it was. */
export interface Receipt {
  replaced: Replaced[];
  /** The files, and as `FILE#KEY` the lists in them, that were not there before. */
  readonly created: string[];
}

/** What a plan needs of a host's declaration. */
interface Target {
  readonly name: string;
  readonly program: string;
  readonly terminal?: object;
  settingsFolder(machine: Machine): string;
}

export function writeFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw fileError('write', path, error);
  }
  writeWhole(path, text);
}

export class Plan {
  readonly steps: Step[] = [];
  /** What the user should know, beyond the host's usual next step. */
  readonly notes: string[] = [];
  readonly machine: Machine;
  readonly store: Store;
  /** The folder of the host's settings. */
  readonly folder: string;
  readonly receipt: Receipt;
  readonly #host: Target;
  readonly #receiptPath: string;

  constructor(host: Target, machine: Machine) {
    this.#host = host;
    this.machine = machine;
    this.store = storeOf(machine);
    this.folder = host.settingsFolder(machine);
    this.#receiptPath = join(this.store.receipts, `${host.name}.json`);
    this.receipt = { replaced: [], created: [], ...readJson(this.#receiptPath).settings };
  }

  /** A file of dist/, in the copy that hosts run. */
  built(name: string): string {
    return join(this.store.package, 'dist', name);
  }

  /** The words that run one of the copy's programs. */
  command(script: string, ...args: string[]): [string, ...string[]] {
    return [nodeFor(this.#host.terminal !== undefined, this.machine), this.built(script), ...args];
  }

  /** Runs the host's own program: in the home folder unless told, so that no project's settings come into it. */
  run(args: readonly string[], project?: string): void {
    const { program } = this.#host;
    // A plain server's entry is given as JSON, and may hold keys.
    const shown = args.map((arg) => (arg.startsWith('{') ? '...' : arg));
    this.steps.push({
      verb: ['run', 'ran'],
      object: commandLine([program, ...shown], this.machine) + (project ? ` in ${project}` : ''),
      apply: () => runProgram(findProgram(program, this.machine) ?? program, args, project ?? this.machine.home),
    });
  }

  /** Gives a settings file a new text, or with none deletes it. */
  edit({ path, text: old }: SettingsFile, text: string | undefined, verb: Step['verb'], object: string): void {
    if (text === old) return;
    try {
      if (old !== undefined) accessSync(path, constants.W_OK);
    } catch (error) {
      throw fileError('write', path, error);
    }
    const apply = (): void => {
      if (readText(path) !== old) throw new FileError(`${path} changed while setup was running. Run it again.`);
      if (text === undefined) rmSync(path);
      else writeFile(path, text);
    };
    this.steps.push({ verb, object, apply });
  }

  /** The receipt may hold the keys of a replaced server, so only its owner can enter its folder. */
  saveReceipt(): void {
    const text = `${JSON.stringify(this.receipt, undefined, 2)}\n`;
    mkdirSync(this.store.receipts, { recursive: true, mode: 0o700 });
    if (text !== readText(this.#receiptPath)) writeWhole(this.#receiptPath, text);
  }

  dropReceipt(): void {
    rmSync(this.#receiptPath, { force: true });
  }
}
