import type { App, McpUiDisplayMode } from '@modelcontextprotocol/ext-apps';

/** A host tells of the display mode in its context, in its answer to a request for one, or in both. */
export class FullScreen {
  readonly #app: App;
  readonly #onChange: () => void;
  #granted: McpUiDisplayMode | undefined;

  constructor(app: App, onChange: () => void) {
    this.#app = app;
    this.#onChange = onChange;
    app.addEventListener('hostcontextchanged', ({ displayMode }) => {
      this.#granted = displayMode ?? this.#granted;
    });
    document.addEventListener('click', (event) => this.#followEnlarging(event));
  }

  get isOffered(): boolean {
    return this.#app.getHostContext()?.availableDisplayModes?.includes('fullscreen') ?? false;
  }

  get isOn(): boolean {
    return (this.#granted ?? this.#app.getHostContext()?.displayMode) === 'fullscreen';
  }

  async request(mode: McpUiDisplayMode): Promise<void> {
    this.#granted = (await this.#app.requestDisplayMode({ mode })).mode;
    this.#onChange();
  }

  /** An enlarged diagram fills only the view's own frame, so the frame is asked to fill the screen meanwhile. */
  #followEnlarging({ target }: MouseEvent): void {
    const dialog = document.querySelector('dialog');
    if (!dialog || dialog.contains(target as Node) || this.isOn || !this.isOffered) return;
    void this.request('fullscreen');
    dialog.addEventListener('close', () => this.request('inline'));
  }
}
