// The two ways to ask for a pane, behind one signature. Each call is a process of its own, with `env` as its whole
// environment, and gives `{ ok, id, text }`.
import { execa } from 'execa';
import { CLI, ROOT } from './inkpane.ts';

const MCP_CALL = `${ROOT}test/support/call-pane-tool.mjs`;

function flagsOf({ path, pane, newPane, title, width, watch, close, theme }) {
  const valued = Object.entries({ '--pane': pane, '--title': title, '--width': width, '--theme': theme });
  const plain = Object.entries({ '--tmux': !pane, '--new-pane': newPane, '--watch': watch, '--close': close });
  return [
    ...valued.flatMap(([flag, value]) => (value === undefined ? [] : [flag, String(value)])),
    ...plain.flatMap(([flag, on]) => (on ? [flag] : [])),
    ...(path ? [path] : []),
  ];
}

function caller(name, argv, inputOf) {
  const outcome = ({ exitCode, stdout, stderr }) => ({
    ok: exitCode === 0,
    id: /%\d+/.exec(stdout)?.[0],
    text: `${stdout}\n${stderr}`,
  });
  const call = async (env, request) => {
    const [program, ...args] = argv(request);
    const options = { env, extendEnv: false, cwd: env.HOME, input: inputOf(request), reject: false };
    return outcome(await execa(program, args, options));
  };
  return { name, argv, call, outcome };
}

export const BY_CLI = caller(
  'the CLI',
  (request) => [process.execPath, CLI, ...flagsOf(request)],
  ({ source = '' }) => source,
);

export const BY_MCP = caller(
  'MCP',
  (request) => [process.execPath, MCP_CALL, JSON.stringify(request)],
  () => '',
);
