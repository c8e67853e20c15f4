// Each real host: the release that is tested, and what points it at the scripted model and skips its first-run questions.
export const MODEL_PORT = 8410;

const MODEL = `http://127.0.0.1:${MODEL_PORT}`;
const PLATFORM = `linux-${process.arch}`;

/** `program` is below node_modules, `ready` shows once it takes a prompt, and `width` is its pictures' at 72 columns. */
export const REAL_HOSTS = {
  claude: {
    release: '@anthropic-ai/claude-code@2.1.353',
    program: `@anthropic-ai/claude-code-${PLATFORM}/claude`,
    args: ['--permission-mode', 'default'],
    ready: /for shortcuts/,
    width: 67,
    env: { ANTHROPIC_BASE_URL: MODEL, ANTHROPIC_AUTH_TOKEN: 'dummy', CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1' },
    files: (project) => ({
      '.claude.json': {
        theme: 'dark',
        hasCompletedOnboarding: true,
        projects: { [project]: { hasTrustDialogAccepted: true } },
      },
    }),
  },
  codex: {
    release: '@openai/codex@0.177.3',
    program: '@openai/codex/bin/codex.js',
    ready: /for shortcuts/,
    width: 68,
    env: { SCRIPTED_KEY: 'dummy' },
    files: (project) => ({
      '.codex/config.toml': {
        model_provider: 'scripted',
        check_for_update_on_startup: false,
        model_providers: {
          scripted: { name: 'scripted', base_url: `${MODEL}/v1`, env_key: 'SCRIPTED_KEY', wire_api: 'responses' },
        },
        projects: Object.fromEntries([project, `${project}/other`].map((path) => [path, { trust_level: 'trusted' }])),
      },
    }),
  },
  gemini: {
    release: '@google/gemini-cli@0.72.0',
    program: '.bin/gemini',
    args: ['--model', 'gemini-3-pro-preview'],
    ready: /1 MCP server/,
    width: 64,
    env: { GOOGLE_GEMINI_BASE_URL: MODEL, GEMINI_API_KEY: 'dummy' },
    files: (project) => ({
      '.gemini/settings.json': {
        general: { enableAutoUpdate: false },
        security: { auth: { selectedType: 'gemini-api-key' } },
      },
      '.gemini/trustedFolders.json': { [project]: 'TRUST_FOLDER' },
    }),
  },
  opencode: {
    release: 'opencode-ai@1.19.5',
    program: `opencode-${PLATFORM}/bin/opencode`,
    ready: /1 MCP/,
    width: 65,
    env: {
      OPENCODE_DISABLE_MODELS_FETCH: '1',
      OPENCODE_DISABLE_DEFAULT_PLUGINS: '1',
      OPENCODE_DISABLE_AUTOUPDATE: '1',
    },
    files: () => ({
      '.config/opencode/opencode.json': {
        model: 'anthropic/claude-sonnet-4-5',
        provider: { anthropic: { options: { apiKey: 'dummy', baseURL: `${MODEL}/v1` } } },
      },
    }),
  },
};
