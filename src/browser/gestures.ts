import type { Camera, Point } from './camera.ts';

export const ZOOM_STEP = 1.3;
const PAN_STEP = 60;
/** The pixels of scrolling that double the scale. A pinch on a trackpad comes as a wheel, in far smaller steps. */
const DOUBLING = { wheel: 400, pinch: 80 };
const LINE_PIXELS = 16;

const KEYS: Readonly<Record<string, (camera: Camera) => void>> = {
  '+': (camera) => camera.zoom(ZOOM_STEP),
  '=': (camera) => camera.zoom(ZOOM_STEP),
  '-': (camera) => camera.zoom(1 / ZOOM_STEP),
  '0': (camera) => camera.fit(),
  ArrowLeft: (camera) => camera.pan(PAN_STEP, 0),
  ArrowRight: (camera) => camera.pan(-PAN_STEP, 0),
  ArrowUp: (camera) => camera.pan(0, PAN_STEP),
  ArrowDown: (camera) => camera.pan(0, -PAN_STEP),
};

export function followKeys(target: HTMLElement, camera: Camera): void {
  target.addEventListener('keydown', (event) => {
    const act = KEYS[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act(camera);
  });
}

/** The middle of one or two pointers, and how far apart they are. */
function gripOf(pointers: ReadonlyMap<number, Point>): Point & { readonly spread: number } {
  const [first = { x: 0, y: 0 }, second = first] = pointers.values();
  const spread = Math.hypot(first.x - second.x, first.y - second.y);
  return { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2, spread };
}

/** One pointer drags, two pinch, and the wheel zooms. The stage fills the window, so the two share their coordinates. */
export function followPointers(stage: HTMLElement, camera: Camera): void {
  const pointers = new Map<number, Point>();
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });
  stage.addEventListener('pointerdown', (event) => {
    if (event.button === 0) pointers.set(event.pointerId, pointOf(event));
  });
  stage.addEventListener('pointermove', (event) => {
    if (!pointers.has(event.pointerId)) return;
    // Not before it moves, since a captured pointer cannot click a link in the picture.
    stage.setPointerCapture(event.pointerId);
    const before = gripOf(pointers);
    const after = gripOf(pointers.set(event.pointerId, pointOf(event)));
    camera.pan(after.x - before.x, after.y - before.y);
    if (before.spread > 0) camera.zoom(after.spread / before.spread, after);
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    stage.addEventListener(type, (event) => pointers.delete(event.pointerId));
  }
  stage.addEventListener('dblclick', (event) => camera.zoom(2, pointOf(event)));
  stage.addEventListener('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS);
    camera.zoom(2 ** (-pixels / (event.ctrlKey ? DOUBLING.pinch : DOUBLING.wheel)), pointOf(event));
  });
}
