import fc from 'fast-check';
import { bundledThemesInfo } from 'shiki/themes';
import { describe, expect, it } from 'vitest';
import { toward } from '../../../../../render/mermaid/paint/svg/contrast.ts';
import { COLOR_OPTIONS } from '../../../../../render/mermaid/paint/svg/options.ts';
import { contrast, hexOf } from '../../../../../render/theme/color.ts';
import { fromShikiTheme, renderMermaidSVG, THEMES } from '../../../../../src/mermaid.ts';
import { CHROMIUM, openTab } from '../../../../support/browser.ts';
import { faintParts } from '../../../../support/contrast.ts';
import { gallery } from '../../../../support/gallery.ts';

const SHIKI = await Promise.all(
  bundledThemesInfo.map(async (info) => [`Shiki's ${info.id}`, fromShikiTheme((await info.import()).default)]),
);
/** Each diagram takes the built-in themes and a share of Shiki's. */
const themesFor = (at) => [...Object.entries(THEMES), ...SHIKI.filter((_, index) => (index + at) % 10 === 0)];

/** What the gallery lacks: authors' colours, and the rarer grounds. */
const COLOURED = {
  'flowchart with fills': `flowchart TD
    subgraph pale [Pale]
      A[Sow] -->|wait| B[Reap]
      subgraph deep [Deep]
        C[Dry] --> T@{ shape: text, label: "Bare" }
      end
    end
    subgraph mid [Mid]
      D[Mill] --> E["<a href='https://example.com'>Bake</a>"]
    end
    O[Field] --> A & C & D
    B -->|cart| D
    style pale fill:#e1f5fe,color:#fff
    style deep fill:#1a237e
    style mid fill:#ff9966,color:#00a
    style A fill:#2196f3,color:#fff
    style B fill:#ffcc0066
    style C fill:#777,color:#f88
    style D color:#ddd
    style E fill:#0969da
    click O "https://example.com"
    linkStyle 0 stroke:#ffe,color:#fc0
    linkStyle 3 stroke:#123`,
  'entity with a fill': `erDiagram
    FIELD {
      int id PK "key"
    }
    FIELD ||--o{ CROP : grows
    style FIELD fill:#c05050`,
  'sequence with washes': `sequenceDiagram
    autonumber
    box Navy Farm
      participant A
      participant B
    end
    rect rgb(255, 240, 0)
      alt ripe
        A->>+B: reap
        Note over A,B: by noon
      else green
        B--)-A: wait
      end
    end`,
  'C4 with outsiders': `C4Container
    Person_Ext(buyer, "Buyer", "Pays")
    Container(shop, "Shop", "Go", "Sells")
    Rel(buyer, shop, "Orders")`,
  'pie of many slices': `pie\n${Array.from({ length: 12 }, (_, at) => `"Crop ${at}" : 1`).join('\n')}`,
  'git graph of many branches': `gitGraph\ncommit\n${Array.from({ length: 9 }, (_, at) => `branch b${at}\ncommit`).join('\n')}`,
  'mind map of many branches': `mindmap\n  Farm\n${Array.from({ length: 9 }, (_, at) => `    Crop${at}\n      Seed`).join('\n')}`,
};

it('moves a colour just far enough to reach a ratio', () => {
  const hex = fc.record({ r: fc.nat(255), g: fc.nat(255), b: fc.nat(255) }).map(hexOf);
  const property = fc.property(hex, hex, fc.constantFrom(3, 4.5), (color, ground, ratio) => {
    const moved = toward(color, ground, ratio);
    expect(contrast(moved, ground)).toBeGreaterThanOrEqual(ratio);
    if (moved !== color) expect(contrast(moved, ground)).toBeLessThan(ratio * 1.05);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

it('uses a faint colour as it is where the caller passes it by hand', () => {
  const faint = { line: '#eeeeee', muted: '#dddddd', accent: '#ffeecc', fg: '#bbbbbb' };
  const svg = renderMermaidSVG('flowchart TD\nsubgraph S\nA -->|cart| B\nend', faint);
  for (const color of Object.values(faint)) expect(svg).toMatch(new RegExp(`(?:fill|stroke)="${color}"`));
});

describe.skipIf(!CHROMIUM)('in a browser', () => {
  const tab = openTab();

  it('finds what is faint', async () => {
    const theme = { ...THEMES['zinc-light'], line: '#eeeeee', muted: '#dddddd' };
    const svg = renderMermaidSVG('flowchart TD\nA -->|cart| B', theme);
    const { faults } = await tab.page.evaluate(faintParts, [{ name: 'by hand', svg, theme }]);
    expect(faults).toEqual([expect.stringMatching(/connector \d+ is at 1.16/), 'by hand: "cart" is at 1.36']);
  });

  it.each(Object.entries({ ...COLOURED, ...gallery() }).map((entry, at) => [...entry, themesFor(at)]))(
    'a %s is legible in every theme, as drawn and after a live switch',
    async (_, source, themes) => {
      const drawn = themes.map(([name, theme]) => ({ name, theme, svg: renderMermaidSVG(source, theme) }));
      const switched = themes.map(([name, theme]) => ({
        name: `switched to ${name}`,
        theme,
        svg: drawn[0].svg,
        variables: Object.fromEntries(COLOR_OPTIONS.map((option) => [option, theme[option]])),
      }));
      const { faults, checked } = await tab.page.evaluate(faintParts, [...drawn, ...switched]);
      expect(checked).toBeGreaterThan(0);
      expect(faults.slice(0, 6), `${faults.length} faults`).toEqual([]);
    },
    60_000,
  );
});
