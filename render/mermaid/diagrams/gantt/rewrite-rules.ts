import type { RewriteRule } from '../../source/rewrite-rule.ts';

export function ganttRewriteRules(): RewriteRule[] {
  const cause = 'the tags of a task are done, active, crit and milestone';
  return [
    {
      cause: 'a task has a plain colon and plain commas',
      pattern: /[：，]/g,
      meant: ([mark]) => (mark === '：' ? ' :' : ', '),
    },
    { cause, pattern: /(?<=[:,] *)(?:pending|todo|planned|future|upcoming) *, */, meant: '' },
    { cause, pattern: /(?<=[:,] *)completed?(?= *,)/, meant: 'done' },
    { cause, pattern: /(?<=[:,] *)critical(?= *,)/, meant: 'crit' },
  ];
}
