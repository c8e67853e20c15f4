// The part of Claude Code's mod API that is used, as of 2.1.353. `claude --plugin-dir FOLDER` writes out the whole.

export interface Element {
  readonly type: string;
}

type Constructor = (properties: Readonly<Record<string, unknown>>) => Element;

export interface Timer {
  cancel(): void;
}

export interface PaneRender {
  readonly requestId: string;
  readonly props: {
    readonly bodyColumns: number;
    readonly placement: string;
    readonly scroll: { readonly offset: number; readonly bodyRows: number };
  };
}

export interface PlacedRender {
  readonly props: { readonly id: string; readonly plugin: string };
}

export interface Engine {
  readonly plugin: { readonly name: string; readonly root: string };
  readonly env: { get(name: string): Promise<string | undefined>; set(name: string, value: string): Promise<unknown> };
  readonly session: { id(): Promise<string>; root(): Promise<string> };
  readonly clock: { every(milliseconds: number, tick: () => void): Timer };
  readonly fs: { read(path: string): Promise<string>; stat(path: string): Promise<{ mtimeMs: number }> };
  readonly process: { run(argv: readonly string[], options: { stdin: string }): Promise<{ stdout: string }> };
  readonly command: { register(command: { name: string; description: string; immediate: boolean }): Promise<unknown> };
  readonly ui: {
    open(pane: {
      id: string;
      title: string;
      columns?: number;
      rows?: number;
    }): Promise<{ isPlaced: boolean; reason?: string }>;
    close(pane: { id: string }): Promise<void>;
    panes(): Promise<readonly { id: string; isPlaced: boolean; isShown: boolean }[]>;
    place(row: { id: string }): Promise<unknown>;
    invalidate(event: 'ui.render'): void;
    resolve(event: PaneRender | PlacedRender): { readonly Box: Constructor; readonly Text: Constructor };
  };
}

export type ToolRun = Readonly<Record<string, unknown>>;
export type ToolAnswer = { readonly result: unknown } | { readonly deny: string };

type Hook<Event, Answer> = ($: Engine, event: Event, next: (event: Event) => Promise<Answer>) => Promise<Answer>;

export interface On {
  (name: 'tool.run', only: { tool: string }, hook: Hook<ToolRun, ToolAnswer>): void;
  (name: 'ui.render', only: { component: 'Pane' }, hook: Hook<PaneRender, Element>): void;
  (name: 'ui.render', only: { component: 'Placed' }, hook: Hook<PlacedRender, Element>): void;
  (name: 'ui.render', only: { component: 'Spinner' }, hook: Hook<{ viewport?: { columns: number } }, Element>): void;
  (name: 'command.run', only: { command: string }, hook: Hook<object, { text?: string }>): void;
  (name: 'turn.complete', hook: Hook<{ reason: string; agentId?: string }, { text: string }>): void;
}
