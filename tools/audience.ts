// What the model is told about who sees what. It follows from the client's name.
import type { ResultLimit, Showing, TerminalHost } from '../src/hosts/host.ts';
import { HOSTS } from '../src/hosts/index.ts';
import type { Client } from './tool.ts';

interface Wording {
  /** Opens the instructions. Codex cuts them at 250 characters, so all that is vital is here. */
  readonly instructions: string;
  /** In the description of a tool that draws text. */
  readonly description: string;
  /** Ends an error that sends the model to such a tool. */
  readonly redirection: string;
}

export interface Audience extends Wording {
  /** Absent for a client that is not known to run in a terminal. */
  readonly host: TerminalHost | undefined;
  readonly resultLimit: ResultLimit;
  /** Pictures reach the user with no copying, so the model has to say when it wants one only as text. */
  readonly showsPictures: boolean;
  /** The user sees a render tool's view, so the model needs no picture unless it asks for one. */
  readonly seesViews: boolean;
}

const PURPOSE = 'Draws reports, dashboards and diagrams for the user.';
const COPY = 'To show the user, copy it into a code fence, or use open_tmux_pane.';
const SEEN = 'The user sees the picture, so do not repeat it.';
const SEEN_IF_TOLD = 'If you are told that it was shown, do not repeat it; if not, copy it into a code fence.';

const UNKNOWN: Wording = {
  instructions: `${PURPOSE} Users rarely see tool results: use open_tmux_pane, or copy the rendering into a code fence in your reply.`,
  description: COPY,
  redirection: 'The user may not see its result, so copy that into a code fence in your reply.',
};

const GRAPHICAL: Wording = {
  instructions: `${PURPOSE} What render_markdown, render_mermaid_ascii and render_mermaid_svg draw is shown to the user in the conversation, fitted and in colour, so do not repeat it in your reply.`,
  description: SEEN,
  redirection: 'The user will see its picture.',
};

const WORDINGS: Readonly<Record<Showing, Wording>> = {
  nothing: {
    instructions: `${PURPOSE} The user does not see tool results: copy the rendering, unchanged, into a code fence in your reply, or use open_tmux_pane. Omit width: it fits their terminal.`,
    description: COPY,
    redirection: 'The user will not see its result, so copy that into a code fence in your reply.',
  },
  results: {
    instructions: `${PURPOSE} The user sees the result of render_markdown and render_mermaid_ascii, so do not repeat it in your reply. Omit width: it fits their terminal.`,
    description: SEEN,
    redirection: 'The user will see its result.',
  },
  pictures: {
    instructions: `${PURPOSE} Call render_markdown or render_mermaid_ascii, with no width. If you are told that the picture was shown, do not repeat it; if not, the user cannot see it: copy it into a code fence in your reply.`,
    description: SEEN_IF_TOLD,
    redirection: `The user will normally see its picture. ${SEEN_IF_TOLD}`,
  },
  'pictures and replies': {
    instructions:
      'A ```mermaid fence or a :::directive in your reply is drawn for the user, with no tool call. The user also sees the ' +
      'picture of render_markdown and render_mermaid_ascii, so do not repeat it. Never draw boxes by hand. Omit width. ' +
      'open_tmux_pane keeps a picture beside the conversation, also outside tmux.',
    description: SEEN,
    redirection: 'The user will see its picture.',
  },
};

/** Hosts cut a result at about 40,000 characters. */
const USUAL_LIMIT: ResultLimit = { characters: 38_000 };

export function audienceOf({ name, plugin, showsViews }: Client): Audience {
  const host = HOSTS.find(({ terminal }) => terminal && terminal.client === name)?.terminal;
  if (!host)
    return {
      ...(showsViews ? GRAPHICAL : UNKNOWN),
      host,
      resultLimit: USUAL_LIMIT,
      showsPictures: false,
      seesViews: showsViews,
    };
  const showing = host.showing(plugin, process.env);
  // A desktop app may share its name with a terminal host, so that name is never taken to mean that a view is seen.
  return {
    ...WORDINGS[showing],
    seesViews: false,
    host,
    resultLimit: host.resultLimit,
    showsPictures: showing !== 'nothing',
  };
}
