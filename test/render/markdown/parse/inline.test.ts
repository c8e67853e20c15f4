import { describe, expect, it } from 'vitest';
import { draw } from '../draw.ts';

const raw = String.raw;
const line = (text) => draw(text, { width: 200 });
const leaves = (texts) =>
  it.each(texts)('leaves %s as it is', async (text) => {
    expect(await line(text)).toBe(text);
  });
const draws = (pairs) =>
  it.each(pairs)('draws %s', async (text, drawn) => {
    expect(await line(text)).toBe(drawn);
  });

describe('emphasis in CJK text', () => {
  draws([
    ['次は**「終点」**です', '次は「終点」です'],
    ['**提示：**请先保存', '提示：请先保存'],
    ['**서버(prod)**를 끕니다', '서버(prod)를 끕니다'],
    ['约**30%**的用户', '约30%的用户'],
    ['次は__「終点」__です', '次は「終点」です'],
    ['_id、name_ref', '_id、name_ref'],
  ]);

  it('is styled', async () => {
    expect(await draw('次は**「終点」**です', { colorMode: 'ansi16' })).toContain('\u001b[1m「終点」');
  });
});

describe('maths', () => {
  draws([
    [raw`so $a_1*b_1*c \neq 0$`, 'so a₁*b₁*c ≠ 0'],
    [raw`\(k\), \[k^2\] and $$k_0$$`, 'k, k² and k₀'],
    ['$`u*v*w`$', 'u*v*w'],
    [raw`CO$_2$, 2$\times$3, the $k$th`, 'CO₂, 2×3, the kth'],
    ['at $3, or $k$ for **$4**', 'at $3, or k for $4'],
    [raw`\[2\], \[flags\], item\(s\), \(see below\)`, '[2], [flags], item(s), (see below)'],
  ]);
  leaves([
    raw`$\binom{a}{b}_i + \{c\}_j \, *d*$`,
    raw`\(\underbrace{a}_{i} + (b)_{j}\)`,
    '$3-$7, $3/$7, US$3 or US$7, 3$ and 7$, $3 to 7$, $ 3 or $ 7',
    'from $$ to $$$',
    '单价$3，总价$7',
    '$SRC/$DEST, $PATH:$BIN, $x$y, "$@" "$2", $row->$key',
  ]);
});

describe('paths and file names', () => {
  leaves([
    raw`D:\Data\_tmp\.lock and \\files\team\$old`,
    raw`C:\Program Files (x86)\_setup`,
    raw`%TEMP%\.x, ..\_out\*.dll, HKCU\_a and repo\.git`,
    raw`\w+\.\w+`,
    raw`E:\_a, E:\b_ and lib/_c, d_.js or __BUILD_ID__`,
    'pkg/__init__.py, __snapshots__/, self.__dict__, __lt__() and /srv/_old_/x',
  ]);
  draws([
    [raw`**E:\out\**`, 'E:\\out\\'],
    ['E:\\out\\\nnext', raw`E:\out\ next`],
    [raw`E:\\out\\a and a\_b`, raw`E:\out\a and a_b`],
    ['__loud__, _a_/_b_ and _see __main__.py_', 'loud, a/b and see __main__.py'],
  ]);
});

describe('globs and products', () => {
  leaves([
    '3*4*5, rows*cols*depth and (p+q)*(r+s)*t',
    'p**2 + q**2 and 2**k + 3**j',
    '2米*3米*4米 and ρ*g*η',
    'lib/**/*.js, spec/**/*.js and **/vendor/**',
    '*.png,*.jpg, *.spec.* and *cache*.db, then tmp/*',
    '*_spec.rb or spec_*.rb',
    'count(*) and max(*), a.*, b.* and x/*, y/*',
  ]);
  draws([
    ['**lib/**, **/v1/items** and **.npmrc**', 'lib/, /v1/items and .npmrc'],
    ['**lib/*.js** and *a 3*4 grid*', 'lib/*.js and a 3*4 grid'],
    ['**R**ead, Java**S**cript, *k*th, **3**x, **on**/**off**, *_both_*', 'Read, JavaScript, kth, 3x, on/off, both'],
  ]);
});

describe('<sup> and <sub>', () => {
  draws([
    ['3<sup>k-1</sup> and a<sub>j+2</sub>', '3ᵏ⁻¹ and aⱼ₊₂'],
    ['e<sup>ωt</sup>, T<sub>peak</sub>, N<sub>b</sub>X', 'e^(ωt), T_peak, N_(b)X'],
    ['3<sup>2<sup>k</sup></sup>', '3^(2ᵏ)'],
    ['2<sup>nd</sup>, <sup>13</sup>C, Acme<sup>®</sup>', '2nd, ¹³C, Acme®'],
    ['<sub>Updated each night</sub>', 'Updated each night'],
  ]);
});
