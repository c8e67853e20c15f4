// What a client says of itself: once, in `initialize`, or since 2026-07-28 in the envelope of each request.
import {
  CLIENT_CAPABILITIES_META_KEY,
  CLIENT_INFO_META_KEY,
  type ClientCapabilities,
  type Implementation,
  type Server,
  type ServerContext,
} from '@modelcontextprotocol/server';
import type { Client } from '../../tools/tool.ts';
import type { Settings } from './settings.ts';

interface Envelope {
  readonly [CLIENT_INFO_META_KEY]?: Implementation;
  readonly [CLIENT_CAPABILITIES_META_KEY]?: ClientCapabilities;
}

function envelopeOf({ mcpReq }: ServerContext): Envelope {
  return mcpReq.envelope ?? {};
}

export function capabilitiesOf(server: Server, context: ServerContext): ClientCapabilities {
  return envelopeOf(context)[CLIENT_CAPABILITIES_META_KEY] ?? server.getClientCapabilities() ?? {};
}

/** The media type of an MCP App. */
export const VIEW_TYPE = 'text/html;profile=mcp-app';

export function showsViews(server: Server, context: ServerContext): boolean {
  const types = capabilitiesOf(server, context).extensions?.['io.modelcontextprotocol/ui']?.mimeTypes;
  return Array.isArray(types) && types.includes(VIEW_TYPE);
}

export function clientOf(server: Server, context: ServerContext, { plugin }: Settings): Client {
  return {
    name: (envelopeOf(context)[CLIENT_INFO_META_KEY] ?? server.getClientVersion())?.name,
    plugin,
    showsViews: showsViews(server, context),
  };
}
