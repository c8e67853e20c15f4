// The MCP App that shows a render tool's page inside a graphical host. The build makes dist/view.html from it.
/// <reference lib="dom" />
import { App, type AppEventMap } from '@modelcontextprotocol/ext-apps';
import { DRAWING_KEY, type Drawing } from '../../jobs/view-contract.ts';
import { messageOf } from '../../runtime/caught.ts';
import { VERSION } from '../../runtime/version.ts';
import '../page-script.ts';
import { FullScreen } from './full-screen.ts';
import { followLinks } from './links.ts';
import { applyLook } from './look.ts';
import { requestDrawing, textOf } from './request.ts';
import { buttonsFor } from './toolbar.ts';

/** Diagrams shrink to fit, so they are laid out again only once the width has changed by this factor. */
const REDRAW_FACTOR = 1.1;
const SETTLE_MS = 150;

const app = new App({ name: 'inkpane', version: VERSION }, { availableDisplayModes: ['inline', 'fullscreen'] });
const fullScreen = new FullScreen(app, dress);
const bar = document.body.appendChild(document.createElement('nav'));
const main = document.body.appendChild(document.createElement('main'));
let given: Record<string, unknown> = {};
let shown: Drawing | undefined;
/** What is being asked of the server. An answer to anything earlier is dropped. */
let asking: { readonly pixels: number } | undefined;

function dress(): void {
  applyLook(app.getHostContext() ?? {}, shown);
  const focused = [...bar.children].indexOf(document.activeElement ?? bar);
  const buttons = shown ? buttonsFor(app, fullScreen, shown) : [];
  bar.replaceChildren(...buttons);
  buttons[focused]?.focus({ preventScroll: true });
}

function show(drawing: Drawing): void {
  const open = Array.from(main.querySelectorAll('details'), (details) => details.open);
  shown = drawing;
  main.innerHTML = drawing.markup;
  main.querySelectorAll('details').forEach((details, at) => {
    details.open = open[at] ?? details.open;
  });
  dress();
}

/** Shows why there is no picture, and the source if there is one. */
function explain(message: string): void {
  const note = Object.assign(document.createElement('p'), { className: 'ip-note', textContent: message });
  const source = Object.assign(document.createElement('pre'), { className: 'ip-note', textContent: given.source });
  shown = undefined;
  main.replaceChildren(note, ...(given.source ? [source] : []));
  dress();
}

async function draw(input: Record<string, unknown>): Promise<void> {
  const mine = { pixels: main.clientWidth };
  asking = mine;
  const drawing = await requestDrawing(app, input, mine.pixels);
  if (asking !== mine) return;
  asking = undefined;
  // Showing it would close a diagram that is enlarged.
  if (!main.querySelector('dialog')) show(drawing);
}

function fitWidth(): void {
  if (!shown?.hasDiagrams || main.clientWidth === 0 || main.clientWidth === asking?.pixels) return;
  const { source, diagram, pixels } = shown;
  const change = Math.max(pixels / main.clientWidth, main.clientWidth / pixels);
  asking = undefined;
  // Where this fails, the picture that is there stays.
  if (change > REDRAW_FACTOR) draw({ ...given, path: undefined, source, diagram }).catch(() => {});
}

async function onResult(result: AppEventMap['toolresult']): Promise<void> {
  const drawing = result._meta?.[DRAWING_KEY] as Drawing | undefined;
  asking = undefined;
  if (result.isError) throw new Error(textOf(result));
  // Some hosts drop `_meta` on the way here, and a large drawing is not sent with its result.
  if (drawing) show(drawing);
  else await draw({ ...given, diagram: document.documentElement.dataset.kind === 'mermaid' });
  fitWidth();
}

let settling: ReturnType<typeof setTimeout> | undefined;
new ResizeObserver(() => {
  clearTimeout(settling);
  settling = setTimeout(fitWidth, SETTLE_MS);
}).observe(main);

app.addEventListener('toolinput', (input) => {
  given = input.arguments ?? {};
});
app.addEventListener('toolresult', (result) => {
  onResult(result).catch((error) => explain(`Not drawn: ${messageOf(error)}`));
});
app.addEventListener('toolcancelled', () => explain('Cancelled.'));
app.addEventListener('hostcontextchanged', dress);
followLinks(app);
app.connect().then(dress, (error) => explain(`The host did not answer: ${messageOf(error)}`));
