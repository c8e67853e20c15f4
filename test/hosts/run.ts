// `npm run test:hosts -- [HOST…] [--folder DIR] [--show]`: runs inkpane in the real hosts, on Linux.
// Hosts call their makers' servers by default. So each runs in namespaces that have only loopback, with an empty
// environment, a new home and a dummy key, and is one that was installed here: never the machine's own.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { REAL_HOSTS } from './hosts.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { folder: { type: 'string', default: 'node_modules/.cache/hosts' }, show: { type: 'boolean' } },
});
const names = positionals.length > 0 ? positionals : Object.keys(REAL_HOSTS);
const unknown = names.find((name) => !Object.hasOwn(REAL_HOSTS, name));
if (unknown) throw new Error(`There is no host ${unknown}. The hosts are ${Object.keys(REAL_HOSTS).join(', ')}.`);
const folder = resolve(values.folder);

function install() {
  if (Object.values(REAL_HOSTS).every(({ program }) => existsSync(join(folder, 'node_modules', program)))) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  const packages = Object.values(REAL_HOSTS).map(({ release }) => release);
  const npm = spawnSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', ...packages], {
    cwd: folder,
    stdio: 'inherit',
  });
  if (npm.status !== 0) process.exit(1);
}

function passes(name) {
  const home = mkdtempSync(join(tmpdir(), 'inkpane-host-'));
  const bin = join(home, 'bin');
  mkdirSync(bin);
  symlinkSync(join(folder, 'node_modules', REAL_HOSTS[name].program), join(bin, name));
  symlinkSync(process.execPath, join(bin, 'node'));
  const env = {
    HOME: home,
    TMPDIR: home,
    TMUX_TMPDIR: home,
    PATH: `${bin}:/usr/bin:/bin:/usr/sbin:/sbin`,
    SHELL: '/bin/bash',
    LANG: 'C.UTF-8',
    TERM: 'xterm-256color',
  };
  const asRoot = process.getuid() === 0 ? [] : ['--map-root-user'];
  // When the first process of its namespace ends, so does every other: daemons and tmux too.
  const namespaces = [...asRoot, '--net', '--pid', '--mount-proc', '--fork', '--kill-child'];
  const checks = fileURLToPath(new URL('checks.ts', import.meta.url));
  const node = [
    process.execPath,
    '--import',
    'tsx',
    '--test-reporter=spec',
    checks,
    name,
    values.show ? 'show' : 'quiet',
  ];
  const { status } = spawnSync('unshare', [...namespaces, 'sh', '-ec', 'ip link set lo up; "$@"', 'sh', ...node], {
    env,
    stdio: 'inherit',
  });
  rmSync(home, { recursive: true, force: true });
  return status === 0;
}

install();
process.exitCode = names.map(passes).every(Boolean) ? 0 : 1;
