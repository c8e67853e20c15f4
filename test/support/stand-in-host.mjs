// Stands in for the `claude` and `codex` programs: notes each command, and leaves in the host's files what the real one
// was seen to leave. `npm run test:hosts` runs the real ones.
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const [host, ...args] = process.argv.slice(2);
const { HOME, REFUSE } = process.env;
const ID = args[2];
const command = args.slice(0, args[1] === 'marketplace' ? 3 : 2).join(' ');
appendFileSync(join(HOME, '..', 'commands'), `${host} ${command}\n`);
if (command === REFUSE) {
  process.stderr.write('Blocked by your organisation');
  process.exit(1);
}

function change(name, edit) {
  const path = join(HOME, name);
  const settings = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  edit(settings);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(settings));
}

function changeCodex(edit) {
  const path = join(HOME, '.codex/config.toml');
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, edit(existsSync(path) ? readFileSync(path, 'utf8') : ''));
}

/** The comments and blank lines above a table go with it. */
const withoutTable = (text, name) =>
  text.replace(new RegExp(`(?:^(?:#.*)?\\n)*^\\[${name}\\]\\n(?:\\w.*\\n)*`, 'm'), '');
const dropTable = (name) => changeCodex((text) => withoutTable(text, name));
const setTable = (name, line) => changeCodex((text) => `${withoutTable(text, name)}\n[${name}]\n${line}\n`);

const set = (name, values) => change(name, (settings) => Object.assign(settings, values));
const folder = ID === 'inkpane@inkpane' ? 'plugin' : 'mod';
const manifest = join(HOME, `.local/share/inkpane/marketplace/${folder}/.${host}-plugin/plugin.json`);
const version = () => JSON.parse(readFileSync(manifest, 'utf8')).version;
const scoped = (settings) => (args.at(-1) === 'local' ? settings.projects[process.cwd()] : settings).mcpServers;

function setInClaude(installs) {
  change('.claude/plugins/installed_plugins.json', (file) =>
    Object.assign(file, { plugins: { ...file.plugins, [ID]: installs } }),
  );
  change('.claude/settings.json', (file) =>
    Object.assign(file, { enabledPlugins: { ...file.enabledPlugins, [ID]: installs && true } }),
  );
}

const installInClaude = () => setInClaude([{ scope: 'user', version: version() }]);

const COMMANDS = {
  claude: {
    'plugin marketplace add': () =>
      set('.claude/plugins/known_marketplaces.json', { inkpane: { installLocation: args[3] } }),
    'plugin marketplace remove': () => set('.claude/plugins/known_marketplaces.json', { inkpane: undefined }),
    'plugin install': installInClaude,
    'plugin update': installInClaude,
    'plugin uninstall': () => setInClaude(undefined),
    'mcp remove': () => change('.claude.json', (settings) => delete scoped(settings)[args[2]]),
    'mcp add-json': () =>
      change('.claude.json', (settings) => Object.assign(scoped(settings), { [args[2]]: JSON.parse(args[3]) })),
  },
  codex: {
    'plugin marketplace add': () => setTable('marketplaces.inkpane', `source = ${JSON.stringify(args[3])}`),
    'plugin marketplace remove': () => dropTable('marketplaces.inkpane'),
    'plugin add'() {
      setTable(`plugins."${ID}"`, 'enabled = true');
      mkdirSync(join(HOME, '.codex/plugins/cache/inkpane/inkpane', version()), { recursive: true });
    },
    'plugin remove': () => dropTable(`plugins."${ID}"`),
    'mcp remove': () => dropTable(`mcp_servers.${args[2]}`),
  },
};

COMMANDS[host][command]();
