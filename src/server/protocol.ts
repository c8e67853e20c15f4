// The one place that knows the MCP SDK.
import { fileURLToPath } from 'node:url';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import {
  CallToolRequestSchema,
  ErrorCode,
  GetPromptRequestSchema,
  ListPromptsRequestSchema,
  ListResourcesRequestSchema,
  ListResourceTemplatesRequestSchema,
  ListToolsRequestSchema,
  McpError,
  ReadResourceRequestSchema,
  RootsListChangedNotificationSchema,
} from '@modelcontextprotocol/sdk/types.js';
import { LIMITS, limitMessage } from '../../render/diagnostics/limits.ts';
import { callTool, listing } from '../../tools/call.ts';
import { INSTRUCTIONS, TOOLS } from '../../tools/index.ts';
import { failure } from '../../tools/reply.ts';
import type { Context } from '../../tools/tool.ts';
import { foldersOf } from '../files/access.ts';
import { distPath } from '../files/assets.ts';
import { GUIDES, readGuides } from '../files/guides.ts';
import type { Run } from '../jobs/index.ts';
import { VERSION } from '../runtime/version.ts';
import { Renderer } from './renderer.ts';
import type { Settings } from './settings.ts';
import { wholeLines } from './whole-lines.ts';

const PROMPT = {
  name: 'authoring_guide',
  title: 'Authoring guide',
  description: 'How to write directive markdown and Mermaid that read well in a terminal.',
};
const MARKDOWN = 'text/markdown';
const RESOURCE_NOT_FOUND = -32002;
const ROOTS_TIMEOUT_MS = 3000;
/** JSON spends at most six bytes on a character; the rest is room for the other arguments. */
const MOST_MESSAGE_BYTES = LIMITS.characters.most * 7;

function localFolder({ uri }: { uri: string }): string[] {
  try {
    return [fileURLToPath(uri)];
  } catch {
    return [];
  }
}

/** Returns what gives the client's roots, asking only when a call needs them and again once they have changed. */
function rootsOf(server: Server): () => Promise<string[]> {
  let known: Promise<string[]> | undefined;
  const forget = (): void => {
    known = undefined;
  };
  server.setNotificationHandler(RootsListChangedNotificationSchema, forget);
  return async () => {
    const offered = server.getClientCapabilities()?.roots;
    if (!offered) return [];
    known ??= server
      .listRoots(undefined, { timeout: ROOTS_TIMEOUT_MS })
      .then(({ roots }) => roots.flatMap(localFolder));
    // A client that does not announce changes has to be asked each time.
    if (!offered.listChanged) known.then(forget, forget);
    return known.catch(() => {
      forget();
      return [];
    });
  };
}

function offerTools(server: Server, { allow, deadline }: Settings): void {
  const renderer = new Renderer(distPath('worker.js'), deadline);
  const roots = rootsOf(server);
  server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: TOOLS.map(listing) }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal }) => {
    const tool = TOOLS.find(({ name }) => name === params.name);
    if (!tool) return failure(`There is no tool ${params.name}. Use ${TOOLS.map(({ name }) => name).join(', ')}.`);
    const context: Context = {
      run: ((job, request) => renderer.run({ job, request }, signal)) as Run,
      folders: async () => foldersOf(await roots(), allow),
    };
    return callTool(tool, params.arguments ?? {}, context);
  });
}

function offerGuides(server: Server): void {
  const uriOf = (name: string): string => `inkpane://guide/${name}`;
  server.setRequestHandler(ListPromptsRequestSchema, () => ({ prompts: [PROMPT] }));
  server.setRequestHandler(GetPromptRequestSchema, async ({ params: { name } }) => {
    if (name !== PROMPT.name) throw new McpError(ErrorCode.InvalidParams, `The only prompt is ${PROMPT.name}.`);
    const content = { type: 'text', text: await readGuides(GUIDES) };
    return { description: PROMPT.description, messages: [{ role: 'user', content }] };
  });
  server.setRequestHandler(ListResourcesRequestSchema, () => ({
    resources: GUIDES.map((guide) => ({ ...guide, uri: uriOf(guide.name), mimeType: MARKDOWN })),
  }));
  server.setRequestHandler(ListResourceTemplatesRequestSchema, () => ({ resourceTemplates: [] }));
  server.setRequestHandler(ReadResourceRequestSchema, async ({ params: { uri } }) => {
    const guide = GUIDES.find(({ name }) => uriOf(name) === uri);
    if (guide) return { contents: [{ uri, mimeType: MARKDOWN, text: await readGuides([guide]) }] };
    throw new McpError(RESOURCE_NOT_FOUND, `The resources are ${GUIDES.map(({ name }) => uriOf(name)).join(' and ')}.`);
  });
}

/** Serves on standard input and output, until the client closes them. */
export async function serve(settings: Settings): Promise<void> {
  const server = new Server(
    { name: 'inkpane', title: 'inkpane', version: VERSION },
    { capabilities: { tools: {}, prompts: {}, resources: {} }, instructions: INSTRUCTIONS },
  );
  offerTools(server, settings);
  offerGuides(server);
  const input = wholeLines(MOST_MESSAGE_BYTES, (id) => {
    void transport.send({ jsonrpc: '2.0', id, result: failure(limitMessage('characters')) });
  });
  const transport = new StdioServerTransport(input, process.stdout, { maxBufferSize: Number.POSITIVE_INFINITY });
  // Each reply that waits for a slow client listens for the pipe to drain.
  process.stdout.setMaxListeners(0).on('error', () => process.exit(0));
  await server.connect(transport);
  process.stdin.pipe(input);
}
