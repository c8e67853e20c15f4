import type { RewriteRule } from '../../source/rewrite-rule.ts';

export function c4RewriteRules(): RewriteRule[] {
  return [
    {
      cause: 'it has no macros for layout, legends or tags',
      pattern: /^(?:SHOW_\w+\(|HIDE_\w+\(|LAYOUT_\w+\(|Lay_\w+\(|Add\w+Tag\(|!include |@enduml)/,
      meant: '%% $&',
    },
    {
      cause: 'an external element ends in "_Ext"',
      pattern: /^External_?(Person|System|Container|Component)(?=\()/,
      meant: '$1_Ext',
    },
    {
      cause: 'a database is a "SystemDb", "ContainerDb" or "ComponentDb"',
      pattern: /^Database(?=\()/,
      meant: 'ContainerDb',
    },
  ];
}
