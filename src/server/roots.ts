// The client's roots, which are asked for only when a call needs them. Each revision has its own way to ask.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type InputRequiredResult, inputRequired, type Server, type ServerContext } from '@modelcontextprotocol/server';
import * as z from 'zod';
import type { Reply } from '../../tools/reply.ts';
import { capabilitiesOf } from './client.ts';

/** Runs a call, and hands it what gives the roots as folders. */
export type WithRoots = (
  context: ServerContext,
  call: (roots: () => Promise<string[]>) => Promise<Reply>,
) => Promise<Reply | InputRequiredResult>;

const TIMEOUT_MS = 3000;
const ASKED = 'asked-for-roots';
/** The SDK's own schema refuses the whole list for one bad entry. */
const ROOT_LIST = z.object({ roots: z.array(z.unknown()) });

function localFolder(root: unknown): string[] {
  try {
    const folder = fileURLToPath((root as { uri: string }).uri);
    return existsSync(folder) ? [folder] : [];
  } catch {
    return [];
  }
}

function foldersIn(answer: unknown): string[] {
  return ROOT_LIST.safeParse(answer).data?.roots.flatMap(localFolder) ?? [];
}

/** Before 2026-07-28 the server sends a request of its own. The answer holds until the client says otherwise. */
export function rootsByRequest(server: Server): WithRoots {
  let known: Promise<unknown> | undefined;
  const forget = (): void => {
    known = undefined;
  };
  server.setNotificationHandler('notifications/roots/list_changed', forget);
  return (context, call) =>
    call(async () => {
      const offered = capabilitiesOf(server, context).roots;
      if (!offered) return [];
      known ??= server.request({ method: 'roots/list' }, ROOT_LIST, { timeout: TIMEOUT_MS });
      // A client that does not announce changes has to be asked each time.
      if (!offered.listChanged) known.then(forget, forget);
      return foldersIn(await known.catch(forget));
    });
}

/**
 * Since 2026-07-28 the server gives the call up and answers with its question, and the client calls again with the
 * roots. So a tool must ask for them before it does anything that lasts.
 */
export function rootsByRetry(server: Server): WithRoots {
  return async (context, call) => {
    const { inputResponses, requestState } = context.mcpReq;
    if (inputResponses || requestState() === ASKED || !capabilitiesOf(server, context).roots) {
      return call(async () => foldersIn(inputResponses?.roots));
    }
    let needed = false;
    const reply = await call(() => {
      needed = true;
      return Promise.reject(new Error('The roots are not known yet.'));
    });
    return needed ? inputRequired({ inputRequests: { roots: inputRequired.listRoots() }, requestState: ASKED }) : reply;
  };
}
