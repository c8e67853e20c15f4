import { ProtocolError, ProtocolErrorCode, ResourceNotFoundError, type Server } from '@modelcontextprotocol/server';
import { GUIDES, readGuides } from '../files/guides.ts';

const PROMPT = {
  name: 'authoring_guide',
  title: 'Authoring guide',
  description: 'How to write directive markdown and Mermaid that read well in a terminal.',
};
const MARKDOWN = 'text/markdown';

function uriOf(name: string): string {
  return `inkpane://guide/${name}`;
}

/** Offers each guide as a resource, and the two together as a prompt. */
export function offerResources(server: Server): void {
  server.setRequestHandler('prompts/list', () => ({ prompts: [PROMPT] }));
  server.setRequestHandler('prompts/get', async ({ params: { name } }) => {
    if (name !== PROMPT.name) {
      throw new ProtocolError(ProtocolErrorCode.InvalidParams, `The only prompt is ${PROMPT.name}.`);
    }
    const text = await readGuides(GUIDES);
    return { description: PROMPT.description, messages: [{ role: 'user', content: { type: 'text', text } }] };
  });
  server.setRequestHandler('resources/list', () => ({
    resources: GUIDES.map((guide) => ({ ...guide, uri: uriOf(guide.name), mimeType: MARKDOWN })),
  }));
  server.setRequestHandler('resources/templates/list', () => ({ resourceTemplates: [] }));
  server.setRequestHandler('resources/read', async ({ params: { uri } }) => {
    const guide = GUIDES.find(({ name }) => uriOf(name) === uri);
    if (guide) return { contents: [{ uri, mimeType: MARKDOWN, text: await readGuides([guide]) }] };
    throw new ResourceNotFoundError(uri, `The resources are ${GUIDES.map(({ name }) => uriOf(name)).join(' and ')}.`);
  });
}
