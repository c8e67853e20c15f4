import type { Icon } from '../../graph/model.ts';

export const BUILT_IN = ['cloud', 'database', 'disk', 'internet', 'server'] as const;

/** Words in the names of other packs' icons, and the icon of ours that is nearest. The first match wins. */
const KIN: readonly (readonly [RegExp, Icon])[] = [
  [/database|sql|db\b|aurora|postgres|redis|\brds|cassandra|cache|warehouse/, 'database'],
  [/disk|storage|\bs3|bucket|glacier|volume|blob|\be[bf]s\b/, 'disk'],
  [/queue|\bsqs|\bsns|kafka|mq\b|pub-?sub|event|stream|kinesis|firehose/, 'queue'],
  [/internet|gateway|globe|\bweb\b|browser|cdn|cloudfront|route-?53|dns|balanc|network/, 'internet'],
  [/user|person|people|customer|account/, 'person'],
  [/server|\bec2|lambda|function|\bvm\b|container|docker|kubernetes|\be[ck]s\b|nginx/, 'server'],
  [/cloud\b|\bvpc/, 'cloud'],
];

/** No icon is fetched, so one from a pack is drawn as its nearest kin, or else as a plain cube. */
export function iconFor(name: string): Icon {
  const own = name.slice(name.indexOf(':') + 1).toLowerCase();
  return KIN.find(([words]) => words.test(own))?.[1] ?? 'cube';
}
