// What passes between the mod, which has no Node and no file system of its own, and the hook that draws for it.

export interface PaneRequest {
  readonly hook_event_name: 'DrawPane';
  /** The project's folder. */
  readonly cwd: string;
  /** The arguments of `open_tmux_pane`. */
  readonly tool_input: Readonly<Record<string, unknown>>;
  readonly columns: number;
}

/** A run of text, and the properties of the `Text` element that shows it. */
export type Run = readonly [text: string, properties?: Readonly<Record<string, string | boolean>>];

export interface DrawnPane {
  readonly rows: readonly (readonly Run[])[];
  /** One to a line. */
  readonly diagnostics: string;
  /** The real path of the file that was drawn, if one was. */
  readonly path?: string | undefined;
}

export type PaneAnswer = DrawnPane | { readonly refusal: string };
