// What keeps the picture of a diagram from being whole.
import stringWidth from 'string-width';
import { drawSvg } from '../render/mermaid/pipeline/draw-svg.ts';
import { parseMermaid, renderMermaidSVG, renderMermaidText } from '../src/mermaid.ts';
import type { Sample } from './corpus.ts';

export const FAULTS = ['error', 'lost', 'wide', 'outline', 'markup', 'edges'] as const;

/** Each fault that a picture has, with a word on it. */
type Faults = Partial<Record<(typeof FAULTS)[number], string>>;

/** A line may break at punctuation, at a camelCase hump or between ideographs, so each of those ends a word. */
const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|\p{Lo}/gu;
const MARKUP = /<\/?(?:br|b|i|em|strong|small)\s*\/?>|%%\{|\bclassDef /i;

function textOfSvg(svg: string): string {
  return Array.from(svg.matchAll(/<text\b.*?<\/text>/gs), ([element]) => element.replace(/<[^>]*>/g, ' '))
    .join('\n')
    .replace(/&#(x?[\da-f]+);/gi, (_, code: string) => String.fromCodePoint(Number(`0${code}`)))
    .replace(/&[a-z]+;/g, ' ');
}

/** Where the corpus does not say what Mermaid shows, the words of the source that our own SVG shows stand in. */
function wordsOf({ source, words }: Sample): readonly string[] {
  if (words) return words;
  const written = new Set(source.match(WORD));
  return [...new Set(textOfSvg(renderMermaidSVG(source)).match(WORD))].filter((word) => written.has(word));
}

function edgesDiffer({ source, edges }: Sample): boolean {
  if (!edges) return false;
  const found = parseMermaid(source).edges.filter(({ style }) => style !== 'invisible');
  const ours = found.map((edge) => JSON.stringify([edge.source, edge.target])).sort();
  const theirs = edges.map((ends) => JSON.stringify(ends)).sort();
  return ours.join() !== theirs.join();
}

function lostFrom(shown: string, sample: Sample): Faults {
  const lost = wordsOf(sample).filter((word) => !shown.includes(word));
  return lost.length > 0 ? { lost: lost.slice(0, 5).join(', ') } : {};
}

function faultsOfText(sample: Sample, width: number): Faults {
  const { text, form, diagnostics } = renderMermaidText(sample.source, { width, colorMode: 'none' });
  const widest = Math.max(...text.split('\n').map((line) => stringWidth(line.trimEnd())));
  // With nothing from Mermaid to compare with, a statement that was not understood is the only sign of a loss.
  const unread = sample.words ? undefined : diagnostics.find(({ severity }) => severity === 'error');
  const markup = MARKUP.exec(text)?.[0];
  return {
    ...(unread && { error: unread.message }),
    ...lostFrom(text, sample),
    ...(widest > width && { wide: `${widest} columns` }),
    ...(form === 'outline' && { outline: 'no drawing fits' }),
    ...(markup && { markup }),
    ...(edgesDiffer(sample) && { edges: "not Mermaid's" }),
  };
}

/** Our SVG cannot be held to words that were taken from it, so only recorded words can be lost. */
function faultsOfSvg(sample: Sample, maxWidth: number): Faults {
  const { svg, diagnostics } = drawSvg(sample.source, { maxWidth });
  const scaled = diagnostics.find(({ code }) => code === 'diagram-scaled');
  return { ...(sample.words && lostFrom(textOfSvg(svg), sample)), ...(scaled && { wide: scaled.message }) };
}

/** `width` is in columns for text, and in pixels for SVG. */
export function faultsOf(sample: Sample, form: 'text' | 'svg', width: number): Faults {
  try {
    return (form === 'svg' ? faultsOfSvg : faultsOfText)(sample, width);
  } catch (error) {
    return { error: String(error).slice(0, 120) };
  }
}
