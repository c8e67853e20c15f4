// The core holds the page's script as data, so that it runs from source, in tests and under any bundler alike.
import { writeFileSync } from 'node:fs';
import { compilePageScript } from './compile.ts';

writeFileSync('render/markdown/html/script.json', `${JSON.stringify(compilePageScript(), undefined, 2)}\n`);
