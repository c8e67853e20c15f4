import { readdirSync, readFileSync } from 'node:fs';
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

describe('package.json', () => {
  it('depends on just the packages that the built code and its sources import', () => {
    const sources = ['src', 'tools', 'render', 'dist/vendor'].flatMap((folder) =>
      readdirSync(ROOT + folder, { recursive: true })
        .filter((name) => /\.(?:ts|cjs)$/.test(name))
        .map((name) => readFileSync(`${ROOT}${folder}/${name}`, 'utf8')),
    );
    const imports = sources.join('\n').matchAll(/(?:\bfrom '|\bimport\(['"])((?:@[\w-]+\/)?\w[\w-]*)[/'"]/g);
    const names = Array.from(imports, ([, name]) => name).filter((name) => !(name in packaged.devDependencies));
    expect([...new Set(names)].sort()).toEqual(Object.keys(packaged.dependencies));
  });
});
