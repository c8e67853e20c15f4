/** The keywords that open a block, with the stereotypes that Mermaid shows for them. */
export const KINDS: Readonly<Record<string, string>> = {
  requirement: 'Requirement',
  functionalRequirement: 'Functional Requirement',
  interfaceRequirement: 'Interface Requirement',
  performanceRequirement: 'Performance Requirement',
  physicalRequirement: 'Physical Requirement',
  designConstraint: 'Design Constraint',
  element: 'Element',
};

export interface Field {
  readonly key: string;
  readonly caption: string;
  readonly ofElement?: boolean;
  /** All that it may hold, where that is fixed. */
  readonly choices?: readonly string[];
}

/** In the order in which they are shown. */
export const FIELDS: readonly Field[] = [
  { key: 'id', caption: 'ID' },
  { key: 'text', caption: 'Text' },
  { key: 'risk', caption: 'Risk', choices: ['Low', 'Medium', 'High'] },
  { key: 'verifyMethod', caption: 'Verification', choices: ['Analysis', 'Demonstration', 'Inspection', 'Test'] },
  { key: 'type', caption: 'Type', ofElement: true },
  { key: 'docref', caption: 'Doc Ref', ofElement: true },
];

export const RELATIONS = ['contains', 'copies', 'derives', 'satisfies', 'verifies', 'refines', 'traces'];

/** Mermaid reads its keywords in any letter case. */
export function spelt(word: string, keywords: readonly string[]): string | undefined {
  return keywords.find((keyword) => keyword.toLowerCase() === word.toLowerCase());
}

/** Whether Mermaid would refuse a name or a value without quotes: for its punctuation, or for starting with a keyword. */
export function needsQuotes(text: string): boolean {
  if (/^"[^"]+"$/.test(text)) return false;
  const keywords = [
    ...Object.keys(KINDS),
    ...RELATIONS,
    'style',
    'class',
    'classDef',
    ...FIELDS.flatMap(({ key, choices = [] }) => [key, ...choices]),
  ];
  return !/^\w[^:,{<>=-]*$/.test(text) || spelt(/^\w+/.exec(text)?.[0] ?? '', keywords) !== undefined;
}
