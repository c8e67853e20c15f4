import { isRenderError } from '../render/diagnostics/diagnostic.ts';
import { sanitize } from '../render/text/sanitize.ts';
import { actionFor } from './cli/actions.ts';
import { type Flags, parseFlags, UsageError } from './cli/flags.ts';
import { EXIT, type Exit, type Invocation, report } from './cli/report.ts';
import { print, STDERR } from './cli/terminal.ts';

/** The answer to a command line that needs no source. */
async function information(flags: Flags, [command, topic]: string[]): Promise<string | undefined> {
  if (flags.help || command === 'help') return (await import('./cli/help.ts')).help();
  if (flags.version) return `inkpane ${(await import('./runtime/version.ts')).VERSION}`;
  if (command === 'guide') return (await import('./cli/commands.ts')).guide(topic);
  if (command === 'themes') return (await import('./cli/commands.ts')).themes();
  return undefined;
}

async function act(invocation: Invocation): Promise<Exit> {
  try {
    return await actionFor(invocation)(invocation);
  } catch (error) {
    if (!(isRenderError(error) && error.diagnostic.code.startsWith('mermaid'))) throw error;
    return report([error.diagnostic], invocation);
  }
}

async function run(args: string[]): Promise<Exit> {
  const { flags, operands } = parseFlags(args[0] === 'mcp' ? ['--help'] : args);
  const text = await information(flags, operands);
  if (text !== undefined) {
    print(text);
    return EXIT.fine;
  }
  if (operands[0] === 'setup') return (await import('./cli/setup.ts')).setup(flags, operands.slice(1));
  if (flags.remove || flags['dry-run']) throw new UsageError('--remove and --dry-run go with inkpane setup.');
  const [file, surplus] = operands;
  if (surplus !== undefined) throw new UsageError(`Give one file at a time, not also ${surplus}.`);
  return act({ flags, path: file === '-' ? undefined : file });
}

function fail(error: Error): Exit {
  const hint = error instanceof UsageError ? ' See inkpane --help.' : '';
  print(sanitize(`inkpane: ${error.message}${hint}`), STDERR);
  return error.name === 'PaneError' ? EXIT.terminal : EXIT.input;
}

const args = process.argv.slice(2);
// biome-ignore lint/style/noRestrictedImports: this starts the server as a program of its own, and takes nothing from it
if (args[0] === 'mcp' && !args.includes('--help') && !args.includes('-h')) import('./server.ts');
// All output is written by now, and exiting outright spares the time that Node takes to wind down.
else run(args).catch(fail).then(process.exit);
