import { drawDiagram } from '../blocks/diagram.ts';
import { directive } from '../declaration/directive.ts';
import { diagramHtml } from '../html/blocks/diagram.ts';

export const mermaid = directive({
  name: 'mermaid',
  purpose: 'Draws a flow, an architecture or any other Mermaid diagram.',
  attributes: {},
  body: 'diagram',
  leastWidth: 30,
  example: `:::mermaid
flowchart LR
  draft[Draft] --> review{Approved?}
  review -->|yes| live[Published]
:::`,
  read: ({ rows, line }) => ({ rows, line }),
  toText: drawDiagram,
  toHtml: diagramHtml,
});
