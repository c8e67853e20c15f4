// Plays the user: starts a host in a terminal, types, allows what it asks, and reads its screen.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const TIMEOUT_MS = 90_000;
const LOOK_MS = 700;
const QUESTIONS = [
  [/Trust all and continue/, ['2', 'Enter']],
  [/Do you want to proceed|Allow once|Allow execution|Allow the \w+ MCP/, ['Enter']],
];

let turns = 0;

export function tmux(...args) {
  return execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(process.env.HOME, 'tmux'), ...args], {
    encoding: 'utf8',
  });
}

export async function startHost({ command, ready, folder, columns, rows = 70, model }) {
  const size = ['-x', String(columns), '-y', String(rows)];
  const pane = tmux('new-session', '-d', ...size, '-c', folder, '-P', '-F', '#{pane_id}', 'env', ...command).trim();
  const screen = (...flags) => tmux('capture-pane', '-p', '-t', pane, ...flags);
  const press = (...keys) => tmux('send-keys', '-t', pane, ...keys);
  /** Each screen on which the host asked something. */
  const questions = [];

  /** Gives the screen once it shows this and has stopped changing. */
  async function sees(wanted) {
    for (let before = '', end = Date.now() + TIMEOUT_MS; Date.now() < end; await sleep(LOOK_MS)) {
      const now = screen();
      const keys = QUESTIONS.find(([question]) => question.test(now))?.[1];
      if (now === before && !keys && wanted.test(now)) return now;
      if (keys) questions.push(now);
      for (const key of keys ?? []) await sleep(LOOK_MS).then(() => press(key));
      before = now;
    }
    throw new Error(`The screen never showed ${wanted}:\n${screen()}`);
  }

  async function type(words) {
    press('-l', words);
    // An Enter that a host reads along with the words counts as part of a paste.
    await sees(new RegExp(words));
    press('Enter');
  }

  async function prompt(turn) {
    model.turn = { prompt: `request ${++turns}.`, ...turn };
    await type(model.turn.prompt);
  }

  /** Has the model take a turn, and gives the screen after it. */
  async function ask({ reply = '', ...turn }) {
    const end = `That was turn ${turns + 1}.`;
    await prompt({ ...turn, reply: `${reply}${end}` });
    return sees(new RegExp(end));
  }

  await sees(ready);
  // A server that is still connecting would miss the first turn.
  await sleep(2000);
  await sees(ready);
  return { pane, screen, press, sees, type, prompt, ask, questions };
}
