import { drawCode, languageOf } from '../blocks/code.ts';
import { text } from '../declaration/attribute.ts';
import { directive } from '../declaration/directive.ts';
import { codeHtml } from '../html/blocks/code.ts';

export const code = directive({
  name: 'code',
  purpose: 'Shows highlighted code, as a backtick fence does.',
  attributes: {
    lang: { ...text('The language. An unknown one is shown plain.'), alias: 'language' },
    title: text('Shown in the top border, such as a file name.'),
  },
  body: 'verbatim',
  framed: true,
  leastWidth: 30,
  example: `:::code{lang="python"}
def mean(values):
    return sum(values) / len(values)
:::`,
  language: ({ lang = '' }) => languageOf(lang),
  read: ({ values, rows }) => ({ info: values.lang ?? '', title: values.title, rows }),
  toText: (model, context) => drawCode(model, context, model.title),
  toHtml: (model, context) => codeHtml(model, context, model.title),
});
