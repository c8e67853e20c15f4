// A diagram's figure, and the dialog that enlarges it.
export const DIAGRAMS = /* css */ `
  .ip-diagram{container-type:inline-size;border:1px solid var(--ip-border);border-radius:12px;background:var(--ip-bg);break-inside:avoid}
  .ip-picture{padding:24px 20px 4px}
  .ip-picture svg{display:block;max-width:100%;height:auto;margin:0 auto}
  .ip-diagram>details>summary,button{
    padding:5px 9px;border:0;border-radius:6px;font:inherit;font-size:12.5px;line-height:20px;
    color:var(--ip-muted);background:none;cursor:pointer;white-space:nowrap;
    &:hover{color:var(--ip-fg);background:color-mix(in srgb,var(--ip-gray-fill) 13%,transparent)}
  }
  .ip-diagram>details>summary{display:list-item;width:fit-content;margin:6px}
  .ip-diagram>details>pre{clear:both;border-top:1px solid var(--ip-border);border-radius:0 0 11px 11px;background:var(--ip-surface)}
  .ip-actions{display:none}
  [data-ip-script] & .ip-actions{display:flex;float:right;margin:6px}
  [data-ip-script] & .ip-picture svg{cursor:zoom-in}
  .ip-narrow{display:none}
  @container (width<540px){
    .ip-narrow{display:block}
    .ip-picture>svg:has(+.ip-narrow){display:none}
  }
  @container (width<400px){
    .ip-picture{padding:16px 10px 0}
  }

  &>.ip-viewer.ip-viewer{
    width:100%;max-width:none;height:100%;max-height:none;margin:0;padding:0;border:0;overflow:hidden;
    color:var(--ip-fg);background:var(--ip-bg)
  }
  .ip-stage{position:absolute;inset:0;overflow:hidden;cursor:grab;touch-action:none;user-select:none;&:active{cursor:grabbing}}
  .ip-stage:focus-visible{outline-offset:-2px}
  .ip-stage>svg{position:absolute;left:0;top:0;max-width:none;transform-origin:0 0}
  .ip-controls{
    position:absolute;top:12px;right:12px;display:flex;padding:4px;border:1px solid var(--ip-border);border-radius:10px;
    background:var(--ip-surface);box-shadow:0 2px 12px #0002;
    button{min-width:40px;height:36px;font-size:14px;color:var(--ip-fg)}
  }

  @media print{
    .ip-diagram>:is(details,.ip-actions){display:none!important}
    .ip-picture{padding-bottom:24px}
    .ip-picture svg{max-height:235mm}
  }
`;
