import type { CodeTable } from '../../render/diagnostics/diagnostic.ts';

export const FILE_CODES = {
  'guessed-encoding': { severity: 'warning', meaning: 'A file is not Unicode, so its encoding was guessed.' },
} as const satisfies CodeTable;
