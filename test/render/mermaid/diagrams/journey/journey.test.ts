import { describe, expect, it } from 'vitest';
import { renderMermaidSVG } from '../../../../../src/mermaid.ts';
import { codesOf, elementsOf, textOf } from '../../../../support/charts.ts';

describe('a journey', () => {
  it('shows a score as pips out of five, or out of the best score above that', () => {
    expect(textOf('journey\nA: 2: Ann')).toBe('A  ●●○○○ 2  Ann');
    expect(textOf('journey\nA: 2\nB: 7')).toBe('A  ●●○○○○○ 2\nB  ●●●●●●● 7');
  });

  it('keeps a step that has no score, and says so', () => {
    expect(textOf('journey\nA: Ann')).toBe('A  ○○○○○ ?  Ann');
    expect(codesOf('journey\nA: Ann')).toEqual(['chart-misread']);
  });

  it('sets the faces at the heights of their scores in SVG', () => {
    const faces = elementsOf(renderMermaidSVG('journey\nA: 5\nB: 4\nC: 1'), 'circle').filter(({ r }) => r > 10);
    expect(faces.map(({ cy }) => cy - faces[0].cy)).toEqual([0, 34, 136]);
  });
});
