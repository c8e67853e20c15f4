// The diagram half of the library, which runs in a browser too.
export {
  type Diagnostic,
  type Edit,
  type Fix,
  RenderError,
  type Severity,
} from '../../render/diagnostics/diagnostic.ts';
export type { RenderOptions } from '../../render/mermaid/paint/svg/options.ts';
export type { ColorMode } from '../../render/text/encode.ts';
export { fromShikiTheme } from '../../render/theme/from-shiki.ts';
export type { AsciiTheme } from '../../render/theme/text-theme.ts';
export { DEFAULTS, type DiagramColors, THEMES, type ThemeName } from '../../render/theme/themes.ts';
// The other names that programs written for beautiful-mermaid use.
export {
  type AsciiRenderOptions,
  type MermaidText,
  renderMermaidASCII,
  renderMermaidASCII as renderMermaidAscii,
  renderMermaidSVG,
  renderMermaidSVG as renderMermaidSync,
  renderMermaidSVGAsync,
  renderMermaidSVGAsync as renderMermaid,
  renderMermaidText,
} from './mermaid.ts';
export {
  type Direction,
  type EdgeStyle,
  type MermaidEdge,
  type MermaidGraph,
  type MermaidNode,
  type MermaidSubgraph,
  type NodeShape,
  parseMermaid,
} from './parse-mermaid.ts';
