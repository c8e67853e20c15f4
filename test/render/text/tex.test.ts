import { describe, expect, it } from 'vitest';
import { plainTex } from '../../../render/text/tex/index.ts';

const tex = String.raw;

describe('simple TeX', () => {
  it.each([
    [tex`\lambda \leq 2\pi f`, 'λ ≤ 2πf'],
    [tex`w\times h`, 'w×h'],
    [tex`O(k\log k)`, 'O(k log k)'],
    [tex`\cos^2\phi`, 'cos² ϕ'],
    [tex`\sum_{j=0}^{m} c_j`, '∑ⱼ₌₀ᵐ cⱼ'],
    [tex`v \in \mathbb{Z}^3`, 'v ∈ ℤ³'],
    [tex`45^\circ`, '45°'],
    ['2^16', '2¹⁶'],
    [tex`\hat{a}`, 'â'],
    [tex`\left( 1, 2 \right]`, '(1, 2]'],
    [tex`\$4 \text{ per unit}`, '$4 per unit'],
    [tex`\frac{dv}{dt}`, 'dv/dt'],
  ])('%s is %s', (written, text) => {
    expect(plainTex(written)).toEqual({ text, simple: true });
  });

  it.each([
    [tex`\frac{p-q}{3r}`, '(p-q)/(3r)'],
    [tex`\frac{1}{k(k-1)}`, '1/(k(k-1))'],
    [tex`\frac{1}{3}bh`, '(1/3)bh'],
    [tex`\frac{1}{m}\sum y`, '(1/m) ∑ y'],
    [tex`4\frac{1}{2}`, '4(1/2)'],
    [tex`\frac{p}{q}^2`, '(p/q)²'],
    [tex`p/\frac{q}{r}`, 'p/(q/r)'],
    [tex`\cos \frac{t}{2}`, 'cos (t/2)'],
    [tex`\frac{1}{pqr}`, '1/(pqr)'],
    [tex`\sqrt{3k}`, '√(3k)'],
    [tex`\sqrt{3}k`, '(√3)k'],
    [tex`e^{\mu t}`, 'e^(μt)'],
    ['b^{q}c', 'b^(q)c'],
    [tex`T_{\text{peak}}`, 'T_peak'],
  ])('%s keeps its grouping', (written, text) => {
    expect(plainTex(written).text).toBe(text);
  });
});

it.each([tex`\binom{5}{2}`, tex`a &= b \\ c &= d`, 'x^{2', 'x}', 'x^', tex`\overline{pq}`, '{'.repeat(5000)])(
  'other TeX is not simple (%#)',
  (written) => {
    expect(plainTex(written).simple).toBe(false);
  },
);
