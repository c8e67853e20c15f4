// Code, diffs, and source that is shown as written.
import { WASH } from '../colors.ts';

export const CODE = /* css */ `
  pre{font:.84em/1.6 var(--ip-mono);white-space:pre-wrap;direction:ltr;font-variant-ligatures:none}
  pre code{display:block;padding:0;border-radius:0;font:inherit;background:none}
  pre[tabindex]{padding:14px 16px;overflow-x:auto;white-space:pre;outline-offset:-2px;border-radius:9px;>code{width:fit-content}}

  .ip-code{position:relative;overflow:hidden;border:1px solid var(--ip-border);border-radius:10px;color:var(--ip-fg);background:var(--ip-surface)}
  .ip-code>figcaption{
    display:flex;justify-content:space-between;gap:1em;padding:7px 16px;border-bottom:1px solid var(--ip-border);
    font-size:.8em;color:var(--ip-muted);>*{min-width:0}
  }
  .ip-file{font-family:var(--ip-mono);font-weight:600;color:var(--ip-fg)}
  /* A language alone needs no bar of its own. */
  .ip-code>figcaption:not(:has(.ip-file)){justify-content:end;padding:5px 10px 0;border:0;font-size:.7em;line-height:1.2;&+pre{padding-top:0;padding-bottom:17px}}

  .ip-diff>pre{padding:8px 0}
  .ip-line{display:flex;padding-right:16px;text-decoration:none;>:last-child{min-width:0;overflow-wrap:anywhere}}
  ins.ip-line{--ip-ink:var(--ip-green);--ip-fill:var(--ip-green-fill)}
  del.ip-line{--ip-ink:var(--ip-red);--ip-fill:var(--ip-red-fill)}
  :is(ins,del).ip-line{background:color-mix(in srgb,var(--ip-fill) 10%,var(--ip-surface))}
  .ip-sign{flex:none;width:3.5ch;text-align:center;color:var(--ip-ink);user-select:none}
  .ip-hunk{color:var(--ip-muted)}
  .ip-diff-header{padding-left:16px}
  .ip-diff code+code{margin-top:8px;padding-top:8px;border-top:1px solid var(--ip-border)}
  .ip-numbers{flex:none;padding-left:16px;white-space:pre;color:var(--ip-muted);&::before{content:attr(data-numbers)}}
  /* Only the page's own colour reads on so strong a wash. */
  .ip-line mark{padding:1px 0;background:color-mix(in srgb,var(--ip-fill) ${WASH.strong}%,var(--ip-surface));span{color:inherit!important}}

  .ip-front-matter{padding-bottom:1.2em;border-bottom:1px solid var(--ip-border);color:var(--ip-muted)}
  .ip-faulty{padding:.3em .8em;border-left:3px solid var(--ip-red-fill);color:var(--ip-red);background:color-mix(in srgb,var(--ip-red-fill) 7%,var(--ip-bg))}

  @media print{
    pre[tabindex]{overflow:visible;white-space:pre-wrap;overflow-wrap:anywhere}
    .ip-code{overflow:visible;break-inside:avoid}
  }
`;
