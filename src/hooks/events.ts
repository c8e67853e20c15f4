// The events that the hook answers, with the fields that it reads.
import type { PaneRequest } from '../hosts/claude/pane-protocol.ts';

/** Whole lines of a reply, as it streams. The last batch may be empty, or end in the middle of a line. */
export interface MessageDisplay {
  readonly hook_event_name: 'MessageDisplay';
  readonly session_id: string;
  readonly message_id: string;
  readonly index: number;
  readonly final: boolean;
  readonly delta: string;
}

/** No reply is streaming. `TurnComplete` comes from our own mod, which hears of that sooner. */
export interface BetweenReplies {
  readonly hook_event_name: 'UserPromptSubmit' | 'TurnComplete';
  readonly session_id: string;
}

export type Blocks = readonly { readonly type: string; readonly text?: string }[];

export interface PostToolUse {
  readonly hook_event_name: 'PostToolUse';
  readonly cwd: string;
  readonly tool_name: string;
  readonly tool_use_id: string;
  readonly tool_input: Readonly<Record<string, unknown>>;
  /** Claude Code gives the content alone, and Codex the whole result. */
  readonly tool_response: string | Blocks | { readonly content: Blocks; readonly isError?: boolean };
  /** Present where a subagent made the call. */
  readonly agent_id?: string;
}

export type HookEvent = MessageDisplay | BetweenReplies | PostToolUse | PaneRequest;
