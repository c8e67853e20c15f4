// The directives that hold other blocks or part them.
export const LAYOUT = /* css */ `
  .ip-card{padding:16px 20px;border:1px solid var(--ip-border);border-radius:12px;--ip-gap:.85em}
  .ip-title{font-weight:650;line-height:1.4;break-after:avoid}
  summary.ip-title{cursor:pointer}
  .ip-title+*{margin-top:.7em}

  .ip-panel{border-color:color-mix(in srgb,var(--ip-fill) 55%,var(--ip-border));box-decoration-break:clone}
  .ip-panel>.ip-title{color:var(--ip-ink)}

  .ip-callout{
    position:relative;padding:14px 20px 14px 48px;break-inside:avoid;
    border-color:color-mix(in srgb,var(--ip-fill) 35%,var(--ip-bg));
    background:color-mix(in srgb,var(--ip-fill) 7%,var(--ip-bg))
  }
  .ip-callout>.ip-title{color:var(--ip-ink);&+*{margin-top:.25em}}
  .ip-callout::before{
    content:var(--ip-sign)/"";position:absolute;left:18px;top:calc(14px + .7em*1.3 - 9px);width:18px;height:18px;
    border-radius:50%;font-size:12px;font-weight:800;line-height:18px;text-align:center;
    color:var(--ip-bg);background:var(--ip-ink)
  }
  .ip-callout.ip-blue{--ip-sign:"i"}
  .ip-callout.ip-yellow{--ip-sign:"!"}
  .ip-callout.ip-red{--ip-sign:"✕"}
  .ip-callout.ip-green{--ip-sign:"✓"}

  .ip-divider{display:flex;align-items:center;gap:1em;font-size:.9em;font-weight:600;text-align:center;color:var(--ip-ink)}
  .ip-divider.ip-plain{color:var(--ip-muted)}
  .ip-divider::before,.ip-divider::after{content:"";flex:1;min-width:1em;border-top:1px solid var(--ip-fill)}
  hr[class]{border-color:var(--ip-fill)}

  /* The basis is huge while the row is narrower than its least width, and none once it is wider: all stack, or none. */
  .ip-columns{display:flex;flex-wrap:wrap;gap:16px}
  .ip-col{display:flex;flex-direction:column;flex-basis:calc((var(--ip-least) - 100%)*999);min-width:0;max-width:100%}
  .ip-col>:is(.ip-card,.ip-code):last-child{flex-grow:1}
  /* Tiles share their rows, so that their figures line up however their labels wrap. */
  @media (width>520px){
    .ip-tiles{display:grid;grid-template-columns:repeat(auto-fit,minmax(clamp(40px,(var(--ip-least)*.9 - 100%)*999,100%),1fr))}
    .ip-tiles>.ip-col,.ip-tiles .ip-stat:only-child{display:grid;grid-row:span 4;grid-template:subgrid/minmax(0,1fr);gap:0}
    /* A gap between rows would pad a tile for each part that it lacks, so margins part stacked tiles. */
    .ip-tiles{row-gap:0;margin-bottom:-16px;>.ip-col{margin-bottom:16px}}
    .ip-tiles .ip-value{grid-row:2;margin-block:2px}
  }
  @media screen and (width<=520px){
    .ip-columns{gap:12px}
    .ip-col{flex-basis:100%}
    .ip-card:not(.ip-callout){padding-inline:16px}
  }
  @media print{
    .ip-card::details-content{content-visibility:visible}
    .ip-col{flex-basis:calc((var(--ip-least)*.75 - 100%)*999)}
    .ip-columns,.ip-panel{break-inside:avoid}
  }
`;
