import { writeFileSync } from 'node:fs';
import { build } from 'rolldown';

/** The MCP App is one file, since a host lets it fetch nothing. The server fills in the kind of source. */
export async function buildView() {
  const { output } = await build({
    input: 'src/browser/view/index.ts',
    platform: 'browser',
    write: false,
    transform: { target: 'es2022' },
    output: { format: 'iife', minify: true, comments: false },
  });
  const script = output[0].code.replace(/<(?=\/script|!--)/gi, '\\x3c');
  const head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>inkpane</title>';
  const page = `<!doctype html>\n<html lang="en" data-kind=""><head>${head}</head><body><script>${script}</script></body></html>\n`;
  writeFileSync('dist/view.html', page);
  return output;
}
