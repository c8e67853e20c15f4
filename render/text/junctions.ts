/** The four arms of a cell, two bits each (none, light or heavy), and above them the flags `DOTTED` and `ROUNDED`. */
type Junction = number;

export const Arm = { up: 0, right: 2, down: 4, left: 6 } as const;
export const LIGHT = 1;
export const HEAVY = 2;
export const DOTTED = 1 << 8;
export const ROUNDED = 1 << 9;

/** Every box-drawing character, indexed by its arms as a base-3 number: up, right, down, left. */
const BOX = ' ─━│┐┑┃┒┓──╾┌┬┭┎┰┱━╼━┍┮┯┏┲┳│┘┙│┤┥╽┧┪└┴┵├┼┽┟╁╅┕┶┷┝┾┿┢╆╈┃┚┛╿┦┩┃┨┫┖┸┹┞╀╃┠╂╉┗┺┻┡╄╇┣╊╋';
const ROUNDED_FORMS: Readonly<Record<string, string>> = { '┌': '╭', '┐': '╮', '└': '╰', '┘': '╯' };
const DOTTED_FORMS: Readonly<Record<string, string>> = { '─': '╌', '│': '╎' };

export function armCount(arms: Junction): number {
  return Math.sign(arms & 3) + Math.sign(arms & 12) + Math.sign(arms & 48) + Math.sign(arms & 192);
}

export function isStraight(arms: Junction): boolean {
  return (arms & 0b00110011) === 0 || (arms & 0b11001100) === 0;
}

/** The arms of a box-drawing character, or none for any other. */
export function junctionOf(glyph: string): Junction {
  const plainOf = (forms: Readonly<Record<string, string>>): string | undefined =>
    Object.keys(forms).find((key) => forms[key] === glyph);
  const [rounded, dotted] = [plainOf(ROUNDED_FORMS), plainOf(DOTTED_FORMS)];
  // A straight line also stands for its half, which comes earlier.
  const index = Math.max(0, BOX.lastIndexOf(rounded ?? dotted ?? glyph));
  const arm = (place: number, shift: number): number => (Math.floor(index / place) % 3) << shift;
  return (
    arm(27, Arm.up) |
    arm(9, Arm.right) |
    arm(3, Arm.down) |
    arm(1, Arm.left) |
    (rounded ? ROUNDED : 0) |
    (dotted ? DOTTED : 0)
  );
}

export function junctionGlyph(arms: Junction, ascii: boolean): string {
  if (arms === 0) return ' ';
  const dotted = (arms & DOTTED) !== 0;
  const rounded = (arms & ROUNDED) !== 0;
  const up = (arms >> Arm.up) & 3;
  const right = (arms >> Arm.right) & 3;
  const down = (arms >> Arm.down) & 3;
  const left = (arms >> Arm.left) & 3;
  if (!ascii) {
    const glyph = BOX.charAt(up * 27 + right * 9 + down * 3 + left);
    return (dotted && DOTTED_FORMS[glyph]) || (rounded && ROUNDED_FORMS[glyph]) || glyph;
  }
  if (!up && !down) return dotted ? '.' : Math.max(left, right) === HEAVY ? '=' : '-';
  // ASCII has one sign for all corners and tees, so at a crossing the upright line passes over instead.
  if (isStraight(arms) || armCount(arms) === 4) return dotted ? ':' : Math.max(up, down) === HEAVY ? '#' : '|';
  return '+';
}
