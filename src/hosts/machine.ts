import type { Environment } from '../api/color-mode.ts';

/** What says where a host keeps its settings. */
export interface Machine {
  readonly env: Environment;
  readonly home: string;
  readonly platform: NodeJS.Platform;
}
