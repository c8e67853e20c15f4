// `inkpane setup`: plans each host's changes, makes them, and says what it did.
import { existsSync, readdirSync } from 'node:fs';
import { messageOf } from '../../runtime/caught.ts';
import type { Host } from '../host.ts';
import { HOSTS } from '../index.ts';
import type { Machine } from '../machine.ts';
import { Plan, type Step } from './plan.ts';
import { findProgram } from './programs.ts';
import { copyPackage, isCopyCurrent, removeStore, type Store, storeOf } from './store.ts';

export interface SetupRequest {
  /** None means all that are on the machine. */
  readonly hosts: readonly Host[];
  readonly remove: boolean;
  readonly dryRun: boolean;
  readonly machine: Machine;
  say(line: string): void;
  /** Says why something could not be done. */
  complain(message: string): void;
}

function isOnMachine(host: Host, machine: Machine): boolean {
  return (
    Boolean(findProgram(host.program, machine)) || (!host.needsProgram && existsSync(host.settingsFolder(machine)))
  );
}

/** The names of the hosts that have been set up, and not removed since. */
function hostsUsing({ receipts }: Store): string[] {
  return existsSync(receipts) ? readdirSync(receipts).map((file) => file.replace(/\.json$/, '')) : [];
}

/** A failure with one host does not keep the others from their turn. */
async function attempt<Result>(
  host: Host,
  request: SetupRequest,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    request.complain(`${host.title}: ${messageOf(error)}`);
    return undefined;
  }
}

async function planFor(host: Host, { machine, remove }: SetupRequest): Promise<Plan> {
  const plan = new Plan(host, machine);
  (await host.installer())[remove ? 'remove' : 'install'](plan);
  if (host.needsProgram && !isOnMachine(host, machine) && plan.steps.length > 0) {
    throw new Error(`${host.program} was not found on PATH. Install it, and run inkpane setup again.`);
  }
  return plan;
}

async function perform({ verb: [planned, done], object, apply }: Step, { dryRun, say }: SetupRequest): Promise<void> {
  if (!dryRun) await apply();
  say(`  ${dryRun ? `would ${planned}` : done} ${object}`);
}

/** `isUpgrade` is whether the copy that the host runs has just been replaced. */
async function carryOut(host: Host, plan: Plan, request: SetupRequest, isUpgrade: boolean): Promise<Plan> {
  const { steps, notes } = plan;
  const { remove, dryRun, say } = request;
  say(host.title);
  // Saved first, so that what a step replaces can be restored even if a later step fails.
  if (!dryRun && !remove) plan.saveReceipt();
  for (const step of steps) await perform(step, request);
  if (!dryRun && remove) plan.dropReceipt();
  if (steps.length === 0) say(remove ? '  nothing to remove' : '  already set up');
  const next = steps.length > 0 && !remove ? host.nextStep : `Restart ${host.title}.`;
  for (const note of steps.length > 0 || isUpgrade ? [...notes, next] : notes) say(`  > ${note}`);
  return plan;
}

export async function setUp(request: SetupRequest): Promise<void> {
  const { machine, remove, say } = request;
  const store = storeOf(machine);
  const known = hostsUsing(store);
  const found = HOSTS.filter((host) => isOnMachine(host, machine) || (remove && known.includes(host.name)));
  const hosts = request.hosts.length > 0 ? request.hosts : found;
  if (hosts.length === 0) {
    const message = `No host was found. inkpane sets up ${HOSTS.map(({ title }) => title).join(', ')}.`;
    (remove ? say : request.complain)(message);
  }
  const plans = new Map<Host, Plan>();
  for (const host of hosts) {
    const plan = await attempt(host, request, () => planFor(host, request));
    if (plan) plans.set(host, plan);
  }
  const isUpgrade = !remove && plans.size > 0 && !isCopyCurrent(store);
  if (isUpgrade) {
    say('inkpane');
    await perform(
      { verb: ['copy', 'copied'], object: `itself to ${store.package}`, apply: () => copyPackage(store) },
      request,
    );
    say('  > Hosts run that copy. After an upgrade, run inkpane setup again.');
  }
  const done: string[] = [];
  for (const [host, plan] of plans) {
    if (await attempt(host, request, () => carryOut(host, plan, request, isUpgrade))) done.push(host.name);
  }
  if (remove && existsSync(store.package) && known.every((name) => done.includes(name))) {
    say('inkpane');
    await perform({ verb: ['delete', 'deleted'], object: store.folder, apply: () => removeStore(store) }, request);
  }
}
