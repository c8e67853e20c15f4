// What a host's hooks run: an event comes on standard input, and the answer goes to standard output. It runs for each
// few lines of every reply, so all that plain text does not need is loaded on demand.
import { readAll, writeAll } from './files/descriptor.ts';
import type { HookEvent } from './hooks/events.ts';
import { displayBatch, showInterrupted } from './hooks/reply/index.ts';
import { isInteractive } from './hosts/claude/display.ts';

async function answerTo(event: HookEvent, [host, ...args]: string[]): Promise<object | undefined> {
  if (host === 'claude' && !isInteractive(process.env)) return undefined;
  switch (event.hook_event_name) {
    case 'MessageDisplay':
      return displayBatch(event);
    case 'UserPromptSubmit':
    case 'TurnComplete':
      return showInterrupted(event);
    case 'PostToolUse': {
      const { showInClaude, showInCodex } = await import('./hooks/picture.ts');
      return host === 'codex' ? showInCodex(event) : showInClaude(event, Number(args[0] ?? 0));
    }
    case 'DrawPane':
      return (await import('./hooks/pane.ts')).drawPane(event, args);
    default:
      return undefined;
  }
}

async function main(): Promise<void> {
  const event: HookEvent = JSON.parse(readAll(0, Number.POSITIVE_INFINITY).toString());
  const answer = await answerTo(event, process.argv.slice(2));
  if (answer) writeAll(1, Buffer.from(`${JSON.stringify(answer)}\n`));
}

// With no answer a host shows what it would have shown anyway, whereas some exit codes would block the conversation.
main()
  .catch((error: Error) => writeAll(2, Buffer.from(`inkpane: ${error.message}\n`)))
  .finally(() => process.exit(0));
