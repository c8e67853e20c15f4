import type { Pane } from './panes.ts';

export interface Visibility {
  /** The user would not see the pane's content even while looking at the caller's. */
  readonly hidden: boolean;
  /** Whether it is in view, and if not why, as a sentence that follows the pane's name. */
  readonly sentence: string;
}

const hidden = (cause: string): Visibility => ({ hidden: true, sentence: `It is not in view: ${cause}.` });

const BY_WINDOW: Readonly<Record<Pane['windowIs'], string>> = {
  'on-screen': 'It is in view.',
  behind: 'The user is in another window, and will see it on coming back.',
  detached: 'The user will see it on attaching to the session.',
};

export function visibilityOf(pane: Pane | undefined, caller: Pane | undefined): Visibility {
  if (!pane) return hidden('the user has just closed it');
  if (caller && caller.window !== pane.window && pane.windowIs !== 'on-screen') {
    return hidden('it is in another window than yours');
  }
  if (pane.zoomed && !pane.active) {
    const zoomed = caller?.window === pane.window && caller.active ? 'your pane' : 'another pane';
    return hidden(`${zoomed} is zoomed over it`);
  }
  if (pane.mode) return hidden(`tmux's ${pane.mode.replace('-', ' ')} covers it until the user leaves that`);
  return { hidden: false, sentence: BY_WINDOW[pane.windowIs] };
}
