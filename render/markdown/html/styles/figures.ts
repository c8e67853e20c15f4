// The directives that show figures, events and trees.
export const FIGURES = /* css */ `
  .ip-figure{font-size:.93em;font-weight:600;font-variant-numeric:tabular-nums;text-align:right}
  .ip-figure .ip-muted{margin-right:.4em;font-weight:400}
  :is(.ip-stat,.ip-gauge,.ip-row,.ip-timeline li){break-inside:avoid}

  .ip-stat{display:flex;flex-direction:column;gap:2px;background:var(--ip-surface)}
  .ip-stat:not(.ip-plain){
    border-color:color-mix(in srgb,var(--ip-fill) 40%,var(--ip-bg));
    background:color-mix(in srgb,var(--ip-fill) 6%,var(--ip-bg))
  }
  .ip-stat>.ip-label{font-size:.86em;font-weight:500;line-height:1.4;color:var(--ip-muted)}
  .ip-value{font-size:1.85em;font-weight:650;line-height:1.25;letter-spacing:-.022em;color:var(--ip-ink)}
  @media screen and (520px<width<=800px){.ip-columns .ip-value{font-size:1.5em}}
  .ip-change{font-size:.86em;font-weight:600;color:var(--ip-ink)}
  .ip-arrow{font-size:.78em;vertical-align:.08em}
  .ip-caption{font-size:.86em;line-height:1.45;color:var(--ip-muted)}
  @media screen and (width<=520px){
    .ip-stat{flex-flow:row wrap;align-items:baseline;justify-content:space-between;gap:0 12px;padding-block:12px}
    .ip-stat>:is(.ip-label,.ip-caption){width:100%}
    .ip-value{max-width:100%;font-size:1.6em}
  }

  /* Labels stand beside their bars where there is room, and above them where there is not. */
  :is(.ip-bar,.ip-progress,.ip-timeline){container-type:inline-size}
  .ip-rows{display:grid;grid-template-columns:fit-content(36%) minmax(0,1fr) fit-content(30%);row-gap:.5em}
  .ip-rows>*{grid-column:1/-1}
  .ip-row{display:grid;grid-template-columns:subgrid;align-items:center;line-height:1.4}
  .ip-row>.ip-label{min-width:0;font-size:.93em;&:not(:empty){padding-right:1.1em}}
  .ip-row>.ip-figure{min-width:0;padding-left:1em}
  .ip-fill{display:block;min-width:2px;height:1.15em;border-radius:1px 4px 4px 1px;background:var(--ip-fill)}
  .ip-negative{border-radius:4px 1px 1px 4px}
  @container (width<380px){
    .ip-rows{grid-template-columns:minmax(0,1fr) fit-content(50%);row-gap:.7em}
    .ip-row{row-gap:.25em}
    .ip-row>:is(.ip-track,.ip-meter){grid-area:2/1/3/-1}
    .ip-fill{height:.65em}
  }

  .ip-meter{
    appearance:none;display:block;width:100%;height:8px;border:0;border-radius:4px;overflow:hidden;
    background:color-mix(in srgb,var(--ip-gray-fill) 20%,transparent)
  }
  .ip-meter::-webkit-meter-bar{height:8px;border:0;border-radius:0;background:none}
  .ip-meter::-webkit-progress-bar{background:none}
  .ip-meter::-webkit-meter-optimum-value{border-radius:4px;background:var(--ip-fill)}
  .ip-meter::-webkit-progress-value{border-radius:4px;background:var(--ip-fill)}
  .ip-meter::-moz-meter-bar{border-radius:4px;background:var(--ip-fill)}
  .ip-meter::-moz-progress-bar{border-radius:4px;background:var(--ip-fill)}

  .ip-gauge{display:flex;flex-wrap:wrap;align-items:baseline;justify-content:space-between;gap:.3em 1em}
  .ip-gauge>span{max-width:100%}
  .ip-gauge>.ip-label{font-size:.93em;font-weight:500}
  .ip-gauge>.ip-figure{font-weight:400;color:var(--ip-muted);b{color:var(--ip-ink)}}

  .ip-timeline>ol{display:grid;grid-template-columns:fit-content(30%) minmax(0,1fr);padding:0;list-style:none}
  .ip-timeline li{display:grid;grid-column:1/-1;grid-template-columns:subgrid;margin:0;>*{margin:0}>pre{grid-column:1/-1}}
  .ip-date{min-width:0;padding-right:14px;font-size:.93em;font-weight:600;line-height:1.72;font-variant-numeric:tabular-nums;text-align:right;color:var(--ip-ink)}
  .ip-event{position:relative;min-height:1.6em;padding:0 0 .8em 24px}
  .ip-event::before{content:"";position:absolute;left:0;top:calc(.8em - 5px);width:10px;height:10px;border-radius:50%;background:var(--ip-fill)}
  .ip-event::after{content:"";position:absolute;left:4px;top:calc(.8em + 9px);bottom:calc(9px - .8em);width:2px;border-radius:1px;background:var(--ip-border)}
  li:last-child>.ip-event{padding-bottom:0;&::after{display:none}}
  .ip-event>.ip-muted{font-size:.93em}
  .ip-bullet{display:list-item;margin-left:1.2em;list-style:disc}
  @container (width<380px){
    .ip-timeline li{display:block;position:relative}
    .ip-date{display:block;padding:0 0 0 24px;text-align:start}
    .ip-event{position:static;min-height:0}
  }

  .ip-tree{font-size:.95em}
  .ip-tree,.ip-tree ul{padding:0;list-style:none}
  .ip-tree li{margin:0}
  .ip-tree ul{margin:0 0 0 .45em}
  .ip-tree ul>li{position:relative;padding-left:min(1.3em,6%)}
  .ip-tree ul>li::before,.ip-tree ul>li:not(:last-child)::after{
    content:"";position:absolute;left:0;top:0;border:solid color-mix(in srgb,var(--ip-fill) 70%,var(--ip-line));border-width:0 0 0 1px
  }
  .ip-tree ul>li::before{width:min(.85em,4%);height:.9em;border-bottom-width:1px;border-bottom-left-radius:4px}
  .ip-tree ul>li::after{height:100%}
  .ip-node{display:block;padding:.08em 0;&:has(+ul){font-weight:600}}
  .ip-node>.ip-check{margin-right:.45em;vertical-align:middle;translate:0 -1px}
`;
