import { Camera } from './camera.ts';
import { followKeys, followPointers, ZOOM_STEP } from './gestures.ts';

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

function button(sign: string, name: string, key: string, act: () => void): HTMLButtonElement {
  const element = create('button', { type: 'button', 'aria-label': name, title: `${name} (${key})` }, sign);
  element.addEventListener('click', act);
  return element;
}

/** Shows a figure's diagram over the whole window. A modal dialog keeps the focus in, closes on Esc and gives the focus back. */
export function enlarge(figure: Element): void {
  const picture = figure.querySelector('svg')?.cloneNode(true);
  if (!(picture instanceof SVGSVGElement)) return;
  const help = 'Arrow keys pan, plus and minus zoom, and zero fits';
  const stage = create('div', { class: 'ip-stage', tabindex: '0', role: 'group', 'aria-label': help }, picture);
  const camera = new Camera(picture, stage);
  const controls = create(
    'div',
    { class: 'ip-controls' },
    button('−', 'Zoom out', '-', () => camera.zoom(1 / ZOOM_STEP)),
    button('+', 'Zoom in', '+', () => camera.zoom(ZOOM_STEP)),
    button('Fit', 'Fit', '0', () => camera.fit()),
    button('Close', 'Close', 'Esc', () => dialog.close()),
  );
  const dialog = create('dialog', { class: 'ip-viewer', 'aria-label': 'Enlarged diagram' }, stage, controls);
  const resizing = new ResizeObserver(() => camera.fit());
  dialog.addEventListener('close', () => {
    resizing.disconnect();
    dialog.remove();
  });
  followKeys(dialog, camera);
  followPointers(stage, camera);
  figure.closest('.inkpane')?.append(dialog);
  dialog.showModal();
  camera.fit();
  resizing.observe(stage);
}
