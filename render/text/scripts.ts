// Superscripts and subscripts in plain text.

export type ScriptMark = '^' | '_';

/** The characters that Unicode has a small form of, and those forms. */
const SMALL: Readonly<Record<ScriptMark, readonly [plain: string, small: string]>> = {
  '^': ['0123456789+-−=()abcdefghijklmnoprstuvwxyzT⊤∘∗', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀᵀ°*'],
  _: ['0123456789+-−=()aehijklmnoprstuvx', '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ'],
};
const ALREADY_RAISED = /^[*†‡′″°®™©]+$/;
/** A word in small letters is hard to read, and cannot be searched for. */
const WORD = /[A-Za-z]{3}/;
const BRACKETED = /^(?:\([^()]*\)|\[[^[\]]*\])$/;

/** A script in small characters, if there is one for each of its own. */
export function smallScript(mark: ScriptMark, text: string): string | undefined {
  if (mark === '^' && ALREADY_RAISED.test(text)) return text;
  if (WORD.test(text)) return undefined;
  const [plain, small] = SMALL[mark];
  const places = [...text.replace(/ ?([-+−=]) ?/g, '$1')].map((character) => plain.indexOf(character));
  return places.includes(-1) ? undefined : places.map((place) => small.charAt(place)).join('');
}

/** What stands before and after any other script, so that it is clear where it ends. `next` is the text after it. */
export function scriptMarks(mark: ScriptMark, text: string, next: string): readonly [before: string, after: string] {
  const whole = mark === '_' ? /^[\p{L}\p{N}]+$/u.test(text) : [...text].length === 1;
  const clear = BRACKETED.test(text) || (whole && !/^[\p{L}\p{N}]/u.test(next));
  return clear ? [mark, ''] : [`${mark}(`, ')'];
}
