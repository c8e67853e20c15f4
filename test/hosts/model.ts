// Plays the model, in the streaming APIs of Anthropic, OpenAI and Google. Each turn is set beforehand: a prompt to
// wait for, perhaps a tool to call, and a reply.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/** Lines come apart in time, so that a host shows a reply in many batches. */
const LINE_MS = 60;
const TOOL_RESULT = /"(?:tool_result|function_call_output|functionResponse)"/;

async function* anthropic({ id, call, reply, stalls }) {
  const usage = { input_tokens: 1, output_tokens: 1 };
  const block = call ? { type: 'tool_use', id, name: call.name, input: {} } : { type: 'text', text: '' };
  const deltas = call
    ? [{ type: 'input_json_delta', partial_json: JSON.stringify(call.args) }]
    : reply.split(/(?<=\n)/).map((line) => ({ type: 'text_delta', text: line }));
  yield {
    type: 'message_start',
    message: { id, type: 'message', role: 'assistant', model: 'scripted', content: [], usage },
  };
  yield { type: 'content_block_start', index: 0, content_block: block };
  for (const delta of deltas) yield sleep(LINE_MS, { type: 'content_block_delta', index: 0, delta });
  if (stalls) await new Promise(() => {});
  yield { type: 'content_block_stop', index: 0 };
  yield { type: 'message_delta', delta: { stop_reason: call ? 'tool_use' : 'end_turn' }, usage };
  yield { type: 'message_stop' };
}

function* openai({ id, call, reply }) {
  const item = call
    ? {
        type: 'function_call',
        call_id: id,
        namespace: 'mcp__inkpane',
        name: call.tool,
        arguments: JSON.stringify(call.args),
      }
    : { type: 'message', role: 'assistant', content: [{ type: 'output_text', text: reply }] };
  yield { type: 'response.output_item.done', item };
  yield { type: 'response.completed', response: { id } };
}

function* google({ call, reply }) {
  const part = call
    ? { functionCall: { name: call.name, args: call.args }, thoughtSignature: 'AA==' }
    : { text: reply };
  yield { candidates: [{ content: { role: 'model', parts: [part] }, finishReason: 'STOP' }] };
}

const APIS = [
  [/\/messages(?:\?|$)/, anthropic],
  [/\/responses/, openai],
  [/:streamGenerateContent/, google],
];

/** `heard` is the last request of the turn, and so holds the tool's result as the model got it. */
export function startModel(port) {
  const model = { turn: undefined, heard: '' };
  let count = 0;

  /** Hosts also send the prompt to have a title made, and those requests must not use the turn up. */
  function stepFor(body) {
    const { prompt, tool, args, ...rest } = model.turn ?? {};
    const id = `scripted_${++count}`;
    if (!body.includes(prompt) || !body.includes('render_markdown')) return { id, reply: 'Untitled' };
    if (tool && !TOOL_RESULT.test(body.slice(body.indexOf(prompt)))) {
      return { id, call: { tool, args, name: new RegExp(`"name":"(\\w*${tool})"`).exec(body)?.[1] } };
    }
    model.heard = body;
    return { id, ...rest };
  }

  const server = createServer(async (request, response) => {
    const body = await text(request);
    const api = APIS.find(([path]) => path.test(request.url))?.[1];
    // Gemini takes a refusal of one of its side requests to mean that the model is not to be had.
    if (!api) return void response.setHeader('content-type', 'application/json').end('{"candidates":[]}');
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    for await (const event of api(stepFor(body))) {
      response.write(`${event.type ? `event: ${event.type}\n` : ''}data: ${JSON.stringify(event)}\n\n`);
    }
    response.end();
  });
  server
    .on('connection', (socket) => socket.unref())
    .listen(port, '127.0.0.1')
    .unref();
  return model;
}
