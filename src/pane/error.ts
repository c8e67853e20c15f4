/** Why nothing could be shown in a pane or terminal. The message says how to recover. */
export class PaneError extends Error {
  override readonly name = 'PaneError';
}

/** Ends every error that leaves the caller with no pane. */
export const WITHOUT_A_PANE = 'render_markdown (or inkpane FILE) works instead, with no pane.';
