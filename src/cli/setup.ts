import { homedir } from 'node:os';
import { typoOf } from '../../render/diagnostics/nearest.ts';
import { sanitize } from '../../render/text/sanitize.ts';
import type { Host } from '../hosts/host.ts';
import { HOSTS } from '../hosts/index.ts';
import { setUp } from '../hosts/setup/index.ts';
import { type Flags, UsageError } from './flags.ts';
import { EXIT, type Exit } from './report.ts';
import { print, STDERR } from './terminal.ts';

function hostNamed(wanted: string): Host {
  const host = HOSTS.find(({ name }) => name === wanted.toLowerCase());
  if (host) return host;
  const names = HOSTS.map(({ name }) => name);
  const meant = typoOf(wanted, names);
  throw new UsageError(
    `There is no host ${wanted}. ${meant ? `Did you mean ${meant}?` : `The hosts are ${names.join(', ')}.`}`,
  );
}

export async function setup(flags: Flags, names: readonly string[]): Promise<Exit> {
  const { remove = false, 'dry-run': dryRun = false, ...others } = flags;
  const [other] = Object.keys(others);
  if (other) throw new UsageError(`setup takes --remove and --dry-run, not --${other}.`);
  let exit: Exit = EXIT.fine;
  await setUp({
    hosts: [...new Set(names.map(hostNamed))],
    remove,
    dryRun,
    machine: { env: process.env, home: homedir(), platform: process.platform },
    say: (line) => print(sanitize(line)),
    complain(message) {
      print(sanitize(`inkpane: ${message}`), STDERR);
      exit = EXIT.input;
    },
  });
  return exit;
}
