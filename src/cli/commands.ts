// What the CLI prints about itself.
import { themeNames } from '../../render/theme/named.ts';
import { GUIDES, readGuides } from '../files/guides.ts';
import { UsageError } from './flags.ts';

export async function guide(topic: string | undefined): Promise<string> {
  const guides = GUIDES.filter(({ name }) => topic === undefined || name === topic);
  if (guides.length === 0) throw new UsageError(`The guides are ${GUIDES.map(({ name }) => name).join(' and ')}.`);
  return (await readGuides(guides)).trimEnd();
}

export async function themes(): Promise<string> {
  return (await themeNames()).join('\n');
}
