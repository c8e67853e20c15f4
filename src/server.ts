import { messageOf } from './runtime/caught.ts';
import { serve } from './server/protocol.ts';
import { readSettings } from './server/settings.ts';

try {
  serve(readSettings(process.argv.slice(2)));
} catch (error) {
  process.stderr.write(`inkpane: ${messageOf(error)}\n`);
  process.exitCode = 1;
}
