// A graphical host: the official AppBridge in Chromium, between a sandboxed frame and a client of the server.
import { getToolUiResourceUri } from '@modelcontextprotocol/ext-apps/app-bridge';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';
import { ROOT } from './inkpane.ts';

/** What a client announces when it can show MCP Apps. */
export const APPS = { extensions: { 'io.modelcontextprotocol/ui': { mimeTypes: ['text/html;profile=mcp-app'] } } };

/** What the specification has a host allow a view that asks for nothing. */
const DEFAULT_POLICY =
  "default-src 'none'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; " +
  "img-src 'self' data:; media-src 'self' data:; connect-src 'none'";

const BRIDGE = buildSync({
  stdin: { contents: "export * from '@modelcontextprotocol/ext-apps/app-bridge';", resolveDir: ROOT },
  bundle: true,
  globalName: 'apps',
  write: false,
}).outputFiles[0].text;

/** Runs in the host's page. */
async function embed({ view, given, result, capabilities, context, width }) {
  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.style = `display:block;border:0;width:${width}px;height:40px`;
  document.body.append(frame);
  const bridge = new apps.AppBridge(null, { name: 'test', version: '0' }, capabilities, { hostContext: context });
  let current = context;
  window.changeContext = (change) => {
    current = { ...current, ...change };
    bridge.setHostContext(current);
  };
  const noted = (kind) => (params) => note(kind, params).then(() => ({}));
  if (capabilities.serverTools) bridge.oncalltool = (params) => callTool(params);
  bridge.onopenlink = noted('links');
  bridge.ondownloadfile = noted('downloads');
  bridge.onrequestdisplaymode = async ({ mode }) => {
    await note('modes', mode);
    return { mode };
  };
  bridge.onsizechange = ({ height }) => {
    frame.style.height = `${height}px`;
  };
  bridge.oninitialized = async () => {
    await bridge.sendToolInput({ arguments: given });
    await bridge.sendToolResult(result);
  };
  await bridge.connect(new apps.PostMessageTransport(frame.contentWindow, frame.contentWindow));
  frame.srcdoc = view;
}

/**
 * Calls a tool and shows its view, until the test ends. `asked` lists what the view asks of the host, and its `faults`:
 * errors, breaches of the policy and requests to the network.
 */
export async function showInHost(browser, client, name, given, options = {}) {
  const { capabilities = { serverTools: {} }, context = {}, width = 760, dropMeta = false } = options;
  const tool = (await client.listTools()).tools.find((listed) => listed.name === name);
  const [{ text }] = (await client.readResource({ uri: getToolUiResourceUri(tool) })).contents;
  const view = text.replace('<head>', `<head><meta http-equiv="Content-Security-Policy" content="${DEFAULT_POLICY}">`);
  const callTool = async (params) => {
    const { _meta, ...rest } = await client.callTool(params);
    return dropMeta ? rest : { ...rest, _meta };
  };
  const result = await callTool({ name, arguments: given });

  const page = await browser.newPage({ viewport: { width: 1300, height: 900 } });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(120_000);
  const asked = { calls: [], links: [], downloads: [], modes: [], faults: [] };
  page.on('pageerror', (error) => asked.faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && asked.faults.push(message.text()));
  await page.route('**/*', (route) => {
    asked.faults.push(route.request().url());
    return route.abort();
  });
  await page.exposeFunction('note', (kind, params) => asked[kind].push(params));
  await page.exposeFunction('callTool', (params) => {
    asked.calls.push(params);
    return callTool(params);
  });
  await page.addScriptTag({ content: BRIDGE });
  await page.evaluate(embed, { view, given, result, capabilities, context, width });
  return { page, frame: page.frameLocator('iframe'), result, asked };
}
