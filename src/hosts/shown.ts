// What a plugin and the server agree on, about the pictures that a plugin shows.

/** Matches the tools that draw text, under whichever prefix a host gives their names. */
export const PICTURE_TOOLS = '(render_markdown|render_mermaid_ascii)';

/** What the model is told. */
export const SHOWN = 'The picture was shown to the user: do not repeat it. To get its text for a file, set asText.';
