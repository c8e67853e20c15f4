import type { Block } from '../document.ts';
import { attribute, type Html } from './markup.ts';

const STARTS_FROM_THE_RIGHT = /^\P{L}{0,40}[\u0590-\u08ff]/u;

/** A paragraph finds its own direction. A list or a quote must be told, for its marks to stand where its text starts. */
export function directionOf([first]: readonly Block[]): Html {
  return attribute('dir', first?.kind === 'paragraph' && STARTS_FROM_THE_RIGHT.test(first.text) && 'rtl');
}
