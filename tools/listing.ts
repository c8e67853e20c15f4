import * as z from 'zod';
import { WIDTH } from './arguments.ts';
import { type Audience, audienceOf } from './audience.ts';
import type { Client, Tool } from './tool.ts';
import { viewMetaOf } from './view.ts';

type Properties = Record<string, { type?: string; description?: string }>;

interface Listing extends Pick<Tool, 'name' | 'title' | 'description' | 'annotations'> {
  readonly inputSchema: { type: 'object'; properties: Properties };
  readonly _meta?: Record<string, unknown>;
}

const TERMINAL_WIDTH = { type: 'number', description: "Columns. Omit it to fit the user's terminal" };
const EAGER = { 'anthropic/alwaysLoad': true };

const known = new Map<Tool, Properties>();

/** A tool's arguments, as JSON Schema. */
export function propertiesOf(tool: Tool): Properties {
  const properties = known.get(tool) ?? (z.toJSONSchema(tool.schema, { io: 'input' }).properties as Properties);
  known.set(tool, properties);
  return properties;
}

/** Those that mean something in this host. */
export function offeredProperties(tool: Tool, { host, showsPictures, seesViews }: Audience): Properties {
  const properties = { ...propertiesOf(tool) };
  if (!showsPictures && !seesViews) delete properties.asText;
  if (host && tool.schema.shape.width === WIDTH) properties.width = TERMINAL_WIDTH;
  return properties;
}

/** A tool as `tools/list` shows it. */
export function listing(tool: Tool, client: Client): Listing {
  const { name, title, description, annotations, drawsText } = tool;
  const audience = audienceOf(client);
  const meta = { ...(audience.host?.eager && EAGER), ...(client.showsViews && viewMetaOf(tool)) };
  return {
    name,
    title,
    // The first line says what the tool is for, and so gains how its picture reaches the user.
    description: drawsText ? description.replace(/$/m, ` ${audience.description}`) : description,
    inputSchema: { type: 'object', properties: offeredProperties(tool, audience) },
    annotations,
    ...(Object.keys(meta).length > 0 && { _meta: meta }),
  };
}
