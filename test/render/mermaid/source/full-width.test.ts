import { describe, expect, it } from 'vitest';
import { mend } from '../../../../render/diagnostics/fix.ts';
import { renderMermaidText } from '../../../../src/mermaid.ts';
import { diagnose } from '../diagrams/mistakes.ts';

describe('full-width punctuation that stands for syntax', () => {
  it.each([
    ['flowchart TD', 'a【烧水】 --> b（泡茶）', 'a[烧水] --> b(泡茶)'],
    ['flowchart TD', 'a｛好了？｝ －－＞｜是：对｜ b；', 'a{好了？} -->|是：对| b;'],
    ['flowchart TD', 'a --> b：倒水', 'a -->|"倒水"| b'],
    ['stateDiagram-v2', '冷 --> 热：等到 7:30', '冷 --> 热: 等到 7:30'],
    ['stateDiagram-v2', '［*］ --> 冷\nnote left of 冷：注意：烫', '[*] --> 冷\nnote left of 冷: 注意：烫'],
    ['classDiagram', '壶 “1” --> “*” 杯：倒', '壶 "1" --> "*" 杯: 倒'],
    ['classDiagram', 'class 壶 ｛\n+容量：int\n｝', 'class 壶 {\n+容量：int\n}'],
    ['erDiagram', '壶 ||--o{ 杯：倒', '壶 ||--o{ 杯: 倒'],
    ['C4Context', 'Person（a，“客人，常来”）', 'Person(a,"客人，常来")'],
    ['sequenceDiagram', '甲->>乙：7:30 见，好吗', '甲->>乙: 7:30 见，好吗'],
    ['sequenceDiagram', 'Note over 甲，乙：比例 1:2', 'Note over 甲,乙: 比例 1:2'],
    ['gitGraph', 'commit id：“初稿”', 'commit id: "初稿"'],
    ['mindmap', 'root（（茶））', 'root((茶))'],
    ['pie', 'title：茶\n"绿茶：新"：12', 'title 茶\n"绿茶：新": 12'],
    ['xychart', 'x-axis [a、b]\nbar ［1，2］', 'x-axis [a,b]\nbar [1,2]'],
    ['quadrantChart', '茶：[0.2，0.4]', '茶: [0.2,0.4]'],
    ['journey', '泡茶：4：甲，乙', '泡茶: 4: 甲,乙'],
    ['timeline', '1990：开张：第一家', '1990: 开张：第一家'],
    ['gantt', '阶段1：a，2030-01-07，2d', '阶段1: a,2030-01-07,2d'],
    ['block', 'block：壶\na space：2 b\nend', 'block:壶\na space:2 b\nend'],
    ['sankey', '茶园，茶厂，5', '茶园,茶厂,5'],
  ])('is read as ASCII in %s, with a warning and a fix: %j', (header, written, meant) => {
    const [source, mended] = [written, meant].map((body) => `${header}\n${body}`);
    expect(diagnose(source).map(({ severity }) => severity)).toContain('warning');
    expect(mend(source, diagnose)).toBe(mended);
    expect(renderMermaidText(source).text).toBe(renderMermaidText(mended).text);
  });
});

describe('full-width punctuation in a label or a name', () => {
  it.each([
    'flowchart TD\na[第一步：烧水（快），好；] -->|是：对| b("“茶”【新】")\nb -- 然后：喝；完 --> c{"行\n吗：好"}',
    'stateDiagram-v2\n[*] --> 步骤：一\n步骤：一 --> 完 : 注意：烫\nnote left of 完\n  提示：慢\nend note',
    'classDiagram\nclass 壶 {\n+容量：int（升）\n}\n壶 --> 杯 : 动作：倒',
    'erDiagram\n壶 ||--o{ 杯 : "动作：倒，满"',
    'C4Context\nPerson(a, "客人（常来）：好，是")',
    'sequenceDiagram\nparticipant 店：东 as 东店（一）\n甲->>店：东: 时间：早\nloop 每天：一次\n甲->>甲: 想，想\nend',
    'mindmap\n茶\n  绿茶（新）：好',
    'pie\ntitle 销量：2030\n"比例 1：2" : 12',
    'journey\nsection 早：一\n步骤：泡茶: 4: 甲',
    'timeline\n第一年：准备 : 注意：开张\n第二年：扩张\n: 分店',
    'gantt\nsection 一：准备\n阶段：采茶，晒茶 :a, 2030-01-07, 2d',
  ])('stays as it is: %j', (source) => {
    expect(diagnose(source)).toEqual([]);
  });
});
