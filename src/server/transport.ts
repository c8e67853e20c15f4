import type { Readable, Writable } from 'node:stream';
import {
  type JSONRPCMessage,
  ProtocolErrorCode,
  parseJSONRPCMessage,
  type Transport,
} from '@modelcontextprotocol/server';
import { LIMITS, limitMessage } from '../../render/diagnostics/limits.ts';
import { failure } from '../../tools/reply.ts';
import { messageOf } from '../runtime/caught.ts';
import { wholeLines } from './whole-lines.ts';

/** JSON spends at most six bytes on a character; the rest is room for the other arguments. */
const MOST_MESSAGE_BYTES = LIMITS.characters.most * 7;
const REQUEST_FORM = 'A request is one object with jsonrpc "2.0", an id, a method and, if any, an object of params.';

/** JSON-RPC never answers a notification or a response, even a faulty one. */
function expectsAnswer(fields: Record<string, unknown>): boolean {
  if ('method' in fields) return 'id' in fields || typeof fields.method !== 'string';
  return !('result' in fields || 'error' in fields);
}

/**
 * One JSON-RPC message to a line. The SDK's own transport leaves a malformed request unanswered, so that its sender
 * waits for ever, and closes for good at a message that it finds too long. This one answers both and goes on.
 */
export class LineTransport implements Transport {
  onmessage: Transport['onmessage'];
  onclose: Transport['onclose'];
  /** May change each message just before it is sent. */
  amend: ((message: JSONRPCMessage) => JSONRPCMessage) | undefined;
  readonly #input: Readable;
  readonly #output: Writable;

  constructor(input: Readable, output: Writable) {
    this.#input = input;
    this.#output = output;
  }

  async start(): Promise<void> {
    const close = (): Promise<void> => this.close();
    const lines = wholeLines(MOST_MESSAGE_BYTES, (id) => {
      void this.#write({ id, result: { ...failure(limitMessage('characters')), resultType: 'complete' } });
    });
    this.#output.on('error', close);
    this.#input.on('error', close);
    this.#input
      .pipe(lines)
      .on('data', (line: Buffer) => this.#receive(line.toString().trim()))
      // What needs no waiting is answered first, so that a script can pipe in `tools/list` and read the reply.
      .on('end', () => setImmediate(close));
  }

  send(message: JSONRPCMessage): Promise<void> {
    return this.#write(this.amend?.(message) ?? message);
  }

  async close(): Promise<void> {
    this.#input.destroy();
    this.onclose?.();
  }

  #write(message: object): Promise<void> {
    const line = `${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`;
    return new Promise((written) => this.#output.write(line, () => written()));
  }

  #refuse(id: unknown, code: ProtocolErrorCode, message: string): void {
    void this.#write({ id: typeof id === 'string' || typeof id === 'number' ? id : null, error: { code, message } });
  }

  #receive(line: string): void {
    if (line === '') return;
    let value: unknown;
    let message: JSONRPCMessage;
    try {
      value = JSON.parse(line);
      message = parseJSONRPCMessage(value);
    } catch (error) {
      const fields: Record<string, unknown> = Object(value);
      if (value === undefined) this.#refuse(null, ProtocolErrorCode.ParseError, `Parse error: ${messageOf(error)}`);
      else if (expectsAnswer(fields)) this.#refuse(fields.id, ProtocolErrorCode.InvalidRequest, REQUEST_FORM);
      return;
    }
    this.onmessage?.(message);
  }
}
