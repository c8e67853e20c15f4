// Plain markdown. Rules start from nothing, since the site around a fragment may style the same elements.
import { PAGE_HUES, WASH } from '../colors.ts';

/** A hue's class sets `--ip-ink` for its text and `--ip-fill` for its shapes. */
const HUES = PAGE_HUES.map((hue) => `.ip-${hue}{--ip-ink:var(--ip-${hue});--ip-fill:var(--ip-${hue}-fill)}`).join('');

export const PROSE = /* css */ `
  --ip-mono:ui-monospace,"SF Mono","JetBrains Mono",Menlo,Consolas,"DejaVu Sans Mono",monospace;
  --ip-gap:1.05em;
  color:var(--ip-fg);
  overflow-wrap:break-word;
  print-color-adjust:exact;
  -webkit-print-color-adjust:exact;

  *,::before,::after{box-sizing:border-box}
  :where(p,h1,h2,h3,h4,h5,h6,ul,ol,li,figure,figcaption,blockquote,pre,table,thead,tr,th,td,hr,details,summary){
    margin:0;padding:0;border:0;border-radius:0;background:none;box-shadow:none;color:inherit
  }
  :is(p,h1,h2,h3,h4,h5,h6,th,td,.ip-label,.ip-title){unicode-bidi:plaintext}
  :focus-visible{outline:2px solid var(--ip-accent);outline-offset:2px}

  ${HUES}
  .ip-white{--ip-ink:var(--ip-fg);--ip-fill:var(--ip-muted)}
  .ip-plain{--ip-ink:var(--ip-fg);--ip-fill:var(--ip-border)}
  .ip-muted{color:var(--ip-muted)}

  /* Blocks are parted by the space above each. What is not prose gets more. */
  &>*+*,:is(li,td,blockquote,.ip-flow,.ip-col,.ip-caption)>*+*{margin-top:var(--ip-gap)}
  &>:is(figure,div,hr,.ip-tree)+*,&>*+:is(figure,div,hr,.ip-tree){margin-top:1.55em}
  &>.ip-columns+.ip-columns{margin-top:16px}

  :is(h1,h2,h3,h4,h5,h6){font-weight:650;line-height:1.25;scroll-margin-top:1em;break-after:avoid}
  h1{font-size:2em;font-weight:700;letter-spacing:-.022em}
  h1+p{margin-top:.7em}
  h2{font-size:1.38em;letter-spacing:-.014em}
  h3{font-size:1.14em;letter-spacing:-.008em}
  :is(h4,h5,h6){font-size:1em}
  :is(h5,h6){color:var(--ip-muted)}
  h6{font-size:.9em}
  &&>*+:is(h1,h2,h3,h4,h5,h6){margin-top:1.75em}
  &&>:is(h2,h3,h4,h5,h6)+*{margin-top:.7em}
  &&>:is(h1,h2,h3,h4,h5,h6)+:is(h1,h2,h3,h4,h5,h6){margin-top:1.1em}

  a{
    color:var(--ip-accent);text-decoration:underline;text-underline-offset:.18em;text-decoration-thickness:1px;
    text-decoration-color:color-mix(in srgb,currentColor 40%,transparent)
  }
  a:hover{text-decoration-color:currentColor}
  :is(b,strong){font-weight:650}
  :is(sup,sub){line-height:0}
  :is(code,kbd){
    padding:.12em .36em;border:0;border-radius:5px;font:.86em var(--ip-mono);vertical-align:baseline;
    background:color-mix(in srgb,var(--ip-gray-fill) 13%,transparent)
  }
  kbd{border:1px solid var(--ip-border);border-bottom-width:2px;background:var(--ip-surface)}
  mark{padding:0 .15em;border-radius:3px;color:var(--ip-fg);background:color-mix(in srgb,var(--ip-yellow-fill) ${WASH.strong}%,transparent)}
  hr{height:0;border-top:1px solid var(--ip-border)}

  .ip-math{font-family:"STIX Two Text",Cambria,Georgia,serif;font-size:1.06em}
  p.ip-math{font-size:1.2em;text-align:center}
  .ip-tex{padding-left:2em}

  .ip-badge{
    display:inline-block;max-width:100%;padding:.08em .62em;border-radius:.85em;vertical-align:.08em;
    font-size:.82em;font-weight:600;font-style:normal;line-height:1.55;letter-spacing:0;
    color:var(--ip-ink);background:color-mix(in srgb,var(--ip-fill) ${WASH.light}%,var(--ip-bg))
  }
  :is(h1,h2,h3) .ip-badge{font-size:13px;vertical-align:middle;translate:0 -1px;margin-left:.2em}

  /* An image is a link to it, behind a small picture of a hill. */
  .ip-image{
    display:inline-block;max-width:100%;margin:1px 0;padding:0 .55em;border:1px solid var(--ip-border);border-radius:6px;
    font-size:min(.86em,14px);font-weight:400;line-height:1.7;letter-spacing:0;vertical-align:middle;
    text-decoration:none;background:var(--ip-surface)
  }
  a.ip-image:hover,a:hover .ip-image{border-color:var(--ip-accent)}
  .ip-image::before{
    content:"";display:inline-block;width:1em;height:.8em;margin-right:.45em;border:1px solid;border-radius:2px;opacity:.7;
    vertical-align:-.05em;background:conic-gradient(from 135deg at 45% 35%,currentColor 90deg,transparent 0)
  }

  :is(ul,ol){padding-inline-start:1.65em}
  ul{list-style:disc}
  ul ul{list-style:circle}
  ol{list-style:decimal;&:has(>:nth-child(100)){padding-inline-start:2.4em}}
  li::marker{color:var(--ip-muted);font-variant-numeric:tabular-nums}
  li+li{margin-top:.3em}
  li{--ip-gap:.3em}
  li>:is(figure,div,blockquote){margin-block:.7em}
  .ip-loose>li{--ip-gap:.7em;&+li{margin-top:.7em}}
  .ip-tasks>li{position:relative;padding-inline-start:1.65em;min-height:1.5em}
  ul.ip-tasks{padding:0;list-style:none}
  .ip-tasks>li>.ip-check{position:absolute;inset-inline-start:0;top:.28em;&+*{margin-top:0}}
  .ip-check{
    appearance:none;display:inline-grid;place-content:center;width:1.05em;height:1.05em;margin:0;font:inherit;
    border:1.5px solid var(--ip-line);border-radius:.3em;background:none;opacity:1
  }
  .ip-done{border-color:transparent;background:var(--ip-green-fill)}
  .ip-done::before{content:"";width:.3em;height:.56em;border:solid #fff;border-width:0 2px 2px 0;transform:translateY(-.06em) rotate(45deg)}
  .ip-active{border-color:var(--ip-yellow-fill);background:linear-gradient(90deg,var(--ip-yellow-fill) 50%,transparent 0)}

  blockquote{padding-block:.1em;padding-inline-start:17px;border-inline-start:3px solid var(--ip-border);color:var(--ip-muted);font-style:normal}
  blockquote:has(>.ip-author){color:inherit}
  blockquote>.ip-author{margin-top:.4em;font-size:.9em;color:var(--ip-muted);&::before{content:"— "}}

  .ip-table{overflow-x:auto;border:1px solid var(--ip-border);border-radius:10px;background:var(--ip-bg)}
  table{display:table;width:100%;border-collapse:collapse;font-size:.93em;line-height:1.5}
  :is(th,td){padding:.62em 1.1em;text-align:start;vertical-align:baseline}
  thead tr{background:var(--ip-surface);font-size:.92em;color:var(--ip-muted)}
  th{font-weight:600}
  caption{padding:.62em 1.1em;border-bottom:1px solid var(--ip-border);font-weight:650;text-align:start}
  /* Only lines show how far a cell spans. */
  table:has([colspan],[rowspan]){border-style:hidden;:is(th,td){border:1px solid var(--ip-border)}}
  tr+tr,thead+tbody>tr{border-top:1px solid var(--ip-border)}
  td .ip-badge{white-space:nowrap}
  .ip-long{min-width:11em;overflow-wrap:anywhere}
  .ip-right{text-align:right;font-variant-numeric:tabular-nums}
  .ip-center{text-align:center}

  .ip-mark a{padding:0 .15em;font-weight:600;text-decoration:none}
  &&>.ip-notes{margin-top:3em;padding-top:1.2em;border-top:1px solid var(--ip-border);font-size:.88em;color:var(--ip-muted)}
  .ip-notes p:has(+.ip-back){display:inline}
  .ip-notes li:target{color:var(--ip-fg)}

  @media (width<=520px){
    h1{font-size:1.65em}
    :is(th,td){padding:.55em .7em}
  }
  @media print{
    p{orphans:3;widows:3}
    tr{break-inside:avoid}
    .ip-table{overflow:visible}
    :is(th,td){padding:.45em .7em}
    .ip-table:has(tr>:nth-child(6)) table{font-size:.8em;overflow-wrap:anywhere}
    .ip-long{min-width:0}
    .ip-back{display:none}
  }
`;
