// Serves both revisions of MCP: those that open with `initialize`, and 2026-07-28, where each request stands alone.
import './jitless.ts';
import { ProtocolError, ProtocolErrorCode, Server } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { callTool } from '../../tools/call.ts';
import { instructionsFor, TOOLS, toolsFor } from '../../tools/index.ts';
import { listing } from '../../tools/listing.ts';
import type { Context } from '../../tools/tool.ts';
import { foldersOf } from '../files/access.ts';
import { distPath } from '../files/assets.ts';
import type { Run } from '../jobs/index.ts';
import { VERSION } from '../runtime/version.ts';
import { clientOf } from './client.ts';
import { Renderer } from './renderer.ts';
import { offerResources, withLegacyErrorCode } from './resources.ts';
import { rootsByRequest, rootsByRetry, type WithRoots } from './roots.ts';
import type { Settings } from './settings.ts';
import { LineTransport } from './transport.ts';

/** The SDK takes one text for all clients, so ours is added to the answer of whichever request opens the exchange. */
function offerInstructions(server: Server, opener: 'initialize' | 'server/discover', settings: Settings): void {
  server.use(opener, async (request, context, next) => {
    const result = await next(request, context);
    return { ...result, instructions: instructionsFor(clientOf(server, context, settings)) };
  });
}

function offerTools(server: Server, withRoots: WithRoots, renderer: Renderer, settings: Settings): void {
  server.setRequestHandler('tools/list', (_, context) => {
    const client = clientOf(server, context, settings);
    return { tools: toolsFor(client).map((tool) => listing(tool, client)) };
  });
  server.setRequestHandler('tools/call', ({ params }, context) => {
    const client = clientOf(server, context, settings);
    const tool = toolsFor(client).find(({ name }) => name === params.name);
    if (!tool) {
      const advice = `Use ${TOOLS.map(({ name }) => name).join(', ')}.`;
      throw new ProtocolError(
        ProtocolErrorCode.InvalidParams,
        `There is no tool ${params.name.slice(0, 80)}. ${advice}`,
      );
    }
    const { signal } = context.mcpReq;
    return withRoots(context, (roots) => {
      const call: Context = {
        client,
        signal,
        deadline: settings.deadline,
        run: ((job, request) => renderer.run({ job, request }, signal)) as Run,
        folders: async () => foldersOf(await roots(), settings.allow),
      };
      return callTool(tool, params.arguments ?? {}, call);
    });
  });
}

/** Serves on standard input and output. When the input closes, every call is cancelled, and so the process ends. */
export function serve(settings: Settings): void {
  const renderer = new Renderer(distPath('worker.js'), settings.deadline);
  const transport = new LineTransport(process.stdin, process.stdout);
  serveStdio(
    ({ era }) => {
      transport.amend = era === 'modern' ? undefined : withLegacyErrorCode;
      const server = new Server(
        { name: 'inkpane', title: 'inkpane', version: VERSION },
        { capabilities: { tools: {}, prompts: {}, resources: {} } },
      );
      offerInstructions(server, era === 'modern' ? 'server/discover' : 'initialize', settings);
      offerTools(server, era === 'modern' ? rootsByRetry(server) : rootsByRequest(server), renderer, settings);
      offerResources(server);
      return server;
    },
    { transport },
  );
}
