import { parse } from 'smol-toml';
import { describe, expect, it } from 'vitest';
import { cutServer, withServer } from '../../../src/hosts/codex/toml-edit.ts';

const OWN = '[mcp_servers.inkpane] # ours\ncommand = "inkpane"\nargs = [\n  "mcp", # serve\n]\n';
const OTHER = '\n# Another\n[mcp_servers.other]\ncommand = "x"\n';
const serverIn = (text) => ({ name: 'inkpane', entry: parse(text).mcp_servers.inkpane });

describe("a server in Codex's file", () => {
  it.each([
    ['', ''],
    ['# Above\n', '# Below'],
    ['model = "m"\n\n# Above\n', OTHER],
  ])('is cut from between %j and %j, and goes back there', (above, below) => {
    for (const lineEnd of ['\n', '\r\n']) {
      const text = (above + OWN + below).replaceAll('\n', lineEnd);
      const { rest, cut } = cutServer(text, serverIn(text));
      expect(rest).toBe((above + below).replaceAll('\n', lineEnd));
      expect(withServer(rest, JSON.parse(JSON.stringify({ ...serverIn(text), cut })))).toBe(text);
    }
  });

  it('takes its further tables with it', () => {
    const text = `${OWN}${OTHER}[mcp_servers."inkpane".env]\nA = "b"`;
    const { rest, cut } = cutServer(text, serverIn(text));
    expect(rest).toBe(OTHER);
    expect(parse(withServer(rest, { ...serverIn(text), cut }))).toEqual(parse(text));
  });

  it('goes to the end, where its old place would now take in the keys of another table', () => {
    const text = `model = "m"\n${OWN}`;
    const { cut } = cutServer(text, serverIn(text));
    const since = 'model = "m"\neffort = "low"\n';
    expect(withServer(since, { ...serverIn(text), cut })).toBe(`${since}\n${OWN}`);
  });

  it.each(['[mcp_servers]\ninkpane = { command = "inkpane" }\n', `note = """\n${OWN.replaceAll('"', "'")}"""\n${OWN}`])(
    'is left to Codex in %j',
    (text) => expect(cutServer(text, serverIn(text))).toBeUndefined(),
  );
});
