import type { RewriteRule } from '../../source/rewrite-rule.ts';

export function ganttRewriteRules(): RewriteRule[] {
  const cause = 'the tags of a task are done, active, crit and milestone';
  return [
    { cause, pattern: /(?<=[:,] *)(?:pending|todo|planned|future|upcoming) *, */, meant: '' },
    { cause, pattern: /(?<=[:,] *)completed?(?= *,)/, meant: 'done' },
    { cause, pattern: /(?<=[:,] *)critical(?= *,)/, meant: 'crit' },
  ];
}
