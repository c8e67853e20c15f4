import { describe, expect, it } from 'vitest';
import { parseMermaid } from '../../../../../src/mermaid.ts';
import { diagnose, expectMended } from '../mistakes.ts';

const diagram = (body) => `requirementDiagram\n${body}`;
const PAIR = 'requirement dry {\nid: R1\n}\nelement roof {\n}\n';

describe('a requirement diagram', () => {
  it('shows the fields of a block in their usual order', () => {
    const { nodes, diagnostics } = parseMermaid(
      diagram(
        '# barn\nphysicalRequirement "Stay dry" {\nRisk: HIGH\ntext: "No **leaks**, ever"\nid: 1.2\nverifymethod: inspection\n}\nelement tin_roof {\ntype: sheet metal\ndocRef: "plans/_roof_.pdf"\n}',
      ),
    );
    expect([...nodes.values()]).toMatchObject([
      {
        label: 'Stay dry',
        stereotype: 'Physical Requirement',
        members: ['ID: 1.2', 'Text: No leaks, ever', 'Risk: High', 'Verification: Inspection'],
      },
      { label: 'tin_roof', stereotype: 'Element', members: ['Type: sheet metal', 'Doc Ref: plans/_roof_.pdf'] },
    ]);
    expect(diagnostics).toEqual([]);
  });

  it('reads a relation from either end, and marks containment at the container', () => {
    expect(parseMermaid(diagram(`${PAIR}dry <- satisfies - roof\ndry-contains->roof`)).edges).toMatchObject([
      { source: 'roof', target: 'dry', label: 'satisfies', style: 'dotted', targetHead: 'arrow' },
      { source: 'dry', target: 'roof', label: 'contains', style: 'solid', sourceHead: 'circle', targetHead: 'none' },
    ]);
  });

  it('reads a direction and styles', () => {
    const graph = parseMermaid(diagram(`direction LR\n${PAIR}dry:::wet\nclass roof tin\nstyle dry fill:#9cf`));
    expect(graph.direction).toBe('LR');
    expect([...graph.classAssignments]).toEqual([
      ['dry', 'wet'],
      ['roof', 'tin'],
    ]);
    expect(graph.nodeStyles.get('dry')).toEqual({ fill: '#9cf' });
  });
});

describe('a mistake in a requirement diagram', () => {
  it.each([
    ['id: R-1', 'graph-unquoted-label', 'id: "R-1"'],
    ['text: Dry, always', 'graph-unquoted-label', 'text: "Dry, always"'],
    ['text: Test the roof', 'graph-unquoted-label', 'text: "Test the roof"'],
    ['risk: "high"', 'mermaid-miswritten', 'risk: High'],
    ['verify_method: test', 'mermaid-miswritten', 'verifyMethod: test'],
    ['risk: low,', 'mermaid-miswritten', 'risk: low'],
  ])('the field %j is drawn as meant, and mended', (field, code, meant) => {
    expectMended(diagram(`requirement dry {\n${field}\n}`), code, diagram(`requirement dry {\n${meant}\n}`));
  });

  it.each([
    ['roof --> dry : satisfies', 'mermaid-miswritten'],
    ['roof -->|satisfies| dry', 'mermaid-miswritten'],
    ['roof -- satisfies --> dry', 'mermaid-miswritten'],
    ['roof satisfies dry', 'mermaid-miswritten'],
    ['roof - satisfy -> dry', 'mermaid-miswritten'],
    ['roof - satisfies -> R1', 'graph-undeclared'],
  ])('the relation %j is drawn as meant, and mended', (relation, code) => {
    expectMended(diagram(PAIR + relation), code, diagram(`${PAIR}roof - satisfies -> dry`));
  });

  it.each([
    ['requirement dry { id: R1, risk: low }', 'mermaid-miswritten'],
    ['requirement dry\n{\nid: R1\nrisk: low\n}', 'mermaid-miswritten'],
    ['requirement dry {\nid: R1\nrisk: low', 'mermaid-unclosed-block'],
  ])('the block %j is drawn as meant, and mended', (block, code) => {
    expectMended(diagram(block), code, diagram('requirement dry {\nid: R1\nrisk: low\n}'));
  });

  it('shows a kind, a field, a value and a relation that Mermaid lacks as they are written', () => {
    const source = diagram('nonFunctionalRequirement dry {\nowner: Ann\nrisk: dire\n}\ndry - needs -> roof');
    const { nodes, edges } = parseMermaid(source);
    expect(nodes.get('dry')).toMatchObject({
      stereotype: 'nonFunctionalRequirement',
      members: ['Risk: dire', 'owner: Ann'],
    });
    expect(edges).toMatchObject([{ label: 'needs', target: 'roof' }]);
    expect(diagnose(source).map(({ line, severity }) => `${line} ${severity}`)).toEqual(
      [2, 3, 4, 6, 6].map((line) => `${line} warning`),
    );
  });
});
