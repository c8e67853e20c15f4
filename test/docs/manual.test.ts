import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { DIRECTIVES } from '../../render/markdown/directives/index.ts';
import { PAGES, pathOf, refreshPage } from '../../scripts/docs/pages.ts';
import { FLAGS } from '../../src/cli/flags.ts';
import * as library from '../../src/index.ts';

const read = (page) => readFileSync(pathOf(page), 'utf8');
const tokensOf = (page) => new MarkdownIt({ html: true }).parse(read(page), {});

function linksOf(page) {
  const addresses = tokensOf(page).flatMap(({ children }) =>
    (children ?? []).flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []),
  );
  return addresses.filter((address) => !address.includes(':'));
}

function anchorsOf(page) {
  const headings = tokensOf(page).filter((_, at, tokens) => tokens[at - 1]?.type === 'heading_open');
  return headings.map(({ content }) =>
    content
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe.each(PAGES)('%s', (page) => {
  it('shows what inkpane draws today; "npm run docs" brings it up to date', async () => {
    expect(read(page)).toBe((await refreshPage(page)).text);
  });

  it('links only to files and headings that exist', () => {
    const broken = linksOf(page).filter((link) => {
      const [file, anchor] = link.split('#');
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(pathOf(target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  });
});

describe('the manual', () => {
  it('is listed whole in the README', () => {
    expect(['README.md', ...linksOf('README.md')]).toEqual(expect.arrayContaining(PAGES));
  });

  it('shows the output of every directive, and of the badge', () => {
    const reference = read('docs/directives.md').split('## Reference')[1];
    expect(reference.match(/^```text$/gm)).toHaveLength(DIRECTIVES.length + 1);
  });

  it('names every flag of the CLI', () => {
    for (const flag of Object.keys(FLAGS)) expect(read('docs/cli.md')).toContain(`\`--${flag}`);
  });

  it('names every export of the library', () => {
    const text = read('docs/library.md') + read('docs/from-beautiful-mermaid.md');
    for (const name of Object.keys(library)) expect(text).toContain(`\`${name}\``);
  });
});

describe.each(['architecture', 'dashboard', 'review', 'status'])('examples/%s.md', (name) => {
  it('has no mistake', () => {
    expect(library.validateDirectives(read(`examples/${name}.md`)).diagnostics).toEqual([]);
  });
});
