// The script of a page. `npm run page-script` compiles it into render/markdown/html/script.json.
/// <reference lib="dom" />
import { copyText } from './copy.ts';
import { enlarge } from './enlarge.ts';

const NOTICE_MS = 1600;

async function copySource(figure: Element, button: Element): Promise<void> {
  const copied = await copyText(figure.querySelector('details code')?.textContent ?? '');
  // Where the clipboard is out of reach, the source is at least shown.
  if (!copied) figure.querySelector('details')?.setAttribute('open', '');
  button.textContent = copied ? 'Copied' : 'Copy it below';
  setTimeout(() => {
    button.textContent = 'Copy source';
  }, NOTICE_MS);
}

function onClick({ target }: MouseEvent): void {
  const figure = target instanceof Element && target.closest('.ip-diagram');
  if (!figure || target.closest('a')) return;
  const copy = target.closest('[data-ip="copy"]');
  if (copy) void copySource(figure, copy);
  else if (target.closest('[data-ip="enlarge"]')) enlarge(figure);
  // A drag that selects a label ends in a click too.
  else if (target.closest('.ip-picture svg') && !getSelection()?.toString()) enlarge(figure);
}

// A site may hold the script once for each fragment.
if (document.documentElement.dataset.ipScript === undefined) {
  document.documentElement.dataset.ipScript = '';
  document.addEventListener('click', onClick);
}
