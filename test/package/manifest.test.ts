import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import manifest from '../../manifest.json';
import packaged from '../../package.json';
import { connect, ROOT } from '../support/inkpane.ts';

describe('manifest.json', () => {
  it('is valid', async () => {
    const { stdout } = await execa('mcpb', ['validate', 'manifest.json'], { cwd: ROOT, preferLocal: true });
    expect(stdout).toContain('passes');
  });

  it('is in step with the server and the package', async () => {
    const { client } = await connect();
    const { tools } = await client.listTools();
    expect(manifest.tools).toEqual(tools.map(({ name, title }) => ({ name, description: title })));
    expect(manifest.version).toBe(client.getServerVersion().version);
    expect(manifest.compatibility.runtimes.node).toBe(packaged.engines.node);
    expect(packaged).toMatchObject({ version: manifest.version, description: manifest.description });
  });
});
