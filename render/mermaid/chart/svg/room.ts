import type { Sheet } from '../../paint/svg/sheet.ts';

export function roomOn(_sheet: Sheet): number {
  return 1300;
}
