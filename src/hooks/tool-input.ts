import { type Folders, readablePath } from '../files/access.ts';
import { readSource } from '../files/read.ts';
import { flagIn, numberIn, textIn } from '../hosts/arguments.ts';
import type { Input, TextRequest } from '../jobs/request.ts';

type Arguments = Readonly<Record<string, unknown>>;

async function inputIn(args: Arguments, folders: Folders): Promise<Input> {
  const [source, given] = [textIn(args.source), textIn(args.path)];
  if (source !== undefined || given === undefined) return { source: source ?? '' };
  const path = readablePath(given, folders);
  return { source: await readSource(path), path };
}

/** What a call asks to have drawn, but for the width. */
export async function requestIn(args: Arguments, folders: Folders): Promise<Omit<TextRequest, 'width'>> {
  return {
    ...(await inputIn(args, folders)),
    theme: textIn(args.theme),
    useAscii: flagIn(args.useAscii),
    mermaidFences: flagIn(args.mermaidFences),
    paddingX: numberIn(args.paddingX),
    paddingY: numberIn(args.paddingY),
    boxBorderPadding: numberIn(args.boxBorderPadding),
  };
}
