import { text } from '../attribute.ts';
import { drawCode, languageOf } from '../blocks/code.ts';
import { directive } from '../directive.ts';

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
  draw: ({ values, rows }, context) => drawCode({ info: values.lang ?? '', rows }, context, values.title),
});
