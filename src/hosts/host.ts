import type { Environment } from '../api/color-mode.ts';
import type { Machine } from './machine.ts';
import type { Plan } from './setup/plan.ts';

/** What reaches the user with no copying by the model. */
export type Showing =
  /** The host folds results away. */
  | 'nothing'
  /** The host prints each result as it is. */
  | 'results'
  /** The plugin shows a tool's picture and tells the model so, unless the user has held the plugin back. */
  | 'pictures'
  /** The plugin shows a tool's picture, and draws the diagrams and directives in a reply. */
  | 'pictures and replies';

/** The most text that a host passes to its model whole. */
export interface ResultLimit {
  readonly characters: number;
  /** In UTF-8, where a line of a frame takes three to a column. */
  readonly bytes?: number;
}

/** What the server knows of a host that runs in a terminal. */
export interface TerminalHost {
  /** The `clientInfo.name` that it gives. */
  readonly client: string;
  /** The columns that it takes from a picture's. */
  readonly indent: number;
  /** Takes more columns, in a terminal wider than `above`. */
  readonly sidebar?: { readonly above: number; readonly columns: number };
  readonly resultLimit: ResultLimit;
  /** It hides tools from the model until a search finds them, unless they ask to be loaded at the start. */
  readonly eager?: boolean;
  /** `plugin` is whether the server was started as `inkpane setup` has it started, beside a plugin. */
  showing(plugin: boolean, env: Environment): Showing;
  /** Keeps a host that prints a result as markdown from changing a picture. */
  escape?(picture: string): string;
  /** For a plugin that cannot speak to the model: whether it is running, so that the server may speak for it. */
  isPluginRunning?(): boolean;
}

/** Both only read, and add their changes to the plan. */
export interface Installer {
  install(plan: Plan): void;
  remove(plan: Plan): void;
}

export interface Host {
  /** As `inkpane setup` takes it. */
  readonly name: string;
  readonly title: string;
  /** It is on the machine if this program is, or its settings folder. */
  readonly program: string;
  /** It can be set up only by running its program. */
  readonly needsProgram?: boolean;
  settingsFolder(machine: Machine): string;
  installer(): Promise<Installer>;
  /** What the user must do once it has been set up. */
  readonly nextStep: string;
  /** What its user then sees, for the manual. */
  readonly sees: { readonly picture: string; readonly reply: string };
  readonly terminal?: TerminalHost;
}
