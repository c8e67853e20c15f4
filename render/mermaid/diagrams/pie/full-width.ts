import type { FullWidthRules } from '../../source/full-width.ts';

export const PIE_FULL_WIDTH: FullWidthRules = {
  patterns: [/^(.*)：(?= *"?[-+$€£¥￥]?[\d０-９][^:"]*"?$)/, /(?<=[\d０-９%％])[，；]$/],
};
