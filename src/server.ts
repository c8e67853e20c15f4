import { serve } from './server/protocol.ts';
import { readSettings } from './server/settings.ts';

async function main(): Promise<void> {
  await serve(readSettings(process.argv.slice(2)));
}

main().catch((error: Error) => {
  process.stderr.write(`inkpane: ${error.message}\n`);
  process.exitCode = 1;
});
