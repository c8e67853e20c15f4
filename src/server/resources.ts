import { readFileSync } from 'node:fs';
import {
  type JSONRPCMessage,
  ProtocolError,
  ProtocolErrorCode,
  ResourceNotFoundError,
  type Server,
} from '@modelcontextprotocol/server';
import { VIEW_URIS } from '../../tools/view.ts';
import { distPath } from '../files/assets.ts';
import { GUIDES, readGuides } from '../files/guides.ts';
import { showsViews, VIEW_TYPE } from './client.ts';

const PROMPT = {
  name: 'authoring_guide',
  title: 'Authoring guide',
  description: 'How to write directive markdown and Mermaid that read well in a terminal.',
};
const MARKDOWN = 'text/markdown';
/** A view asks for no more than the default policy allows, but for the clipboard, to copy a diagram's source. */
const VIEW_META = { ui: { prefersBorder: true, permissions: { clipboardWrite: {} } } };
const VIEWS = Object.entries(VIEW_URIS).map(([kind, uri]) => ({
  kind,
  resource: { uri, name: `${kind}-view`, mimeType: VIEW_TYPE, _meta: VIEW_META },
}));

function readView(kind: string): string {
  return readFileSync(distPath('view.html'), 'utf8').replace('data-kind=""', `data-kind="${kind}"`);
}

function uriOf(name: string): string {
  return `inkpane://guide/${name}`;
}

/** Before 2026-07-28 a missing resource has a code of its own, for which the SDK always sends the later one. */
export function withLegacyErrorCode(message: JSONRPCMessage): JSONRPCMessage {
  if (!('error' in message) || !('uri' in Object(message.error.data))) return message;
  return { ...message, error: { ...message.error, code: ProtocolErrorCode.ResourceNotFound } };
}

/** Offers each guide as a resource, the two together as a prompt, and the views to a host that shows them. */
export function offerResources(server: Server): void {
  server.setRequestHandler('prompts/list', () => ({ prompts: [PROMPT] }));
  server.setRequestHandler('prompts/get', async ({ params: { name } }) => {
    if (name !== PROMPT.name) {
      throw new ProtocolError(ProtocolErrorCode.InvalidParams, `The only prompt is ${PROMPT.name}.`);
    }
    const text = await readGuides(GUIDES);
    return { description: PROMPT.description, messages: [{ role: 'user', content: { type: 'text', text } }] };
  });
  server.setRequestHandler('resources/list', (_, context) => ({
    resources: [
      ...GUIDES.map((guide) => ({ ...guide, uri: uriOf(guide.name), mimeType: MARKDOWN })),
      ...(showsViews(server, context) ? VIEWS.map(({ resource }) => resource) : []),
    ],
  }));
  server.setRequestHandler('resources/templates/list', () => ({ resourceTemplates: [] }));
  server.setRequestHandler('resources/read', async ({ params: { uri } }) => {
    const guide = GUIDES.find(({ name }) => uriOf(name) === uri);
    if (guide) return { contents: [{ uri, mimeType: MARKDOWN, text: await readGuides([guide]) }] };
    const view = VIEWS.find(({ resource }) => resource.uri === uri);
    if (view) return { contents: [{ uri, mimeType: VIEW_TYPE, text: readView(view.kind), _meta: VIEW_META }] };
    throw new ResourceNotFoundError(uri, `The resources are ${GUIDES.map(({ name }) => uriOf(name)).join(' and ')}.`);
  });
}
