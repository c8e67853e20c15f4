// Ends synchronous work that takes too long, without the cost of starting a thread to do it in.
import { Script } from 'node:vm';
import { RenderError } from '../../render/diagnostics/diagnostic.ts';
import { checkRange, type Guard } from '../../render/diagnostics/limits.ts';
import { errorCode } from './caught.ts';

export const DEFAULT_DEADLINE = 20;

/** How the script finds the work. It is there only while the work runs. */
const WORK = 'inkpane.work';

export function checkDeadline(seconds: number): number {
  return checkRange('--deadline', seconds, 0.001, 3600);
}

export function pastDeadline(seconds: number): RenderError {
  const message = `Rendering passed its deadline of ${seconds} s. Split the source into smaller parts.`;
  return new RenderError('limit-exceeded', message);
}

/**
 * Gives a guard whose calls may take `seconds` in all. V8 interrupts a script that runs past its timeout wherever it
 * is, in a regular expression too, and the guard then throws `limit-exceeded`. Make a new one for each render.
 */
export function deadline(seconds: number): Guard {
  const script = new Script(`globalThis[Symbol.for('${WORK}')]()`);
  let spent = 0;
  return (work) => {
    const started = process.uptime();
    Reflect.set(globalThis, Symbol.for(WORK), work);
    try {
      const timeout = Math.max(1, Math.ceil((seconds - spent) * 1000));
      return script.runInThisContext({ timeout, displayErrors: false });
    } catch (error) {
      throw errorCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? pastDeadline(seconds) : error;
    } finally {
      Reflect.deleteProperty(globalThis, Symbol.for(WORK));
      spent += process.uptime() - started;
    }
  };
}
