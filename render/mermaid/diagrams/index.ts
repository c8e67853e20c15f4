import { architecture } from './architecture/index.ts';
import { block } from './block/index.ts';
import { c4 } from './c4/index.ts';
import { classDiagram } from './class/index.ts';
import type { DiagramType } from './diagram-type.ts';
import { er } from './er/index.ts';
import { flowchart } from './flowchart/index.ts';
import { gantt } from './gantt/index.ts';
import { gitGraph } from './git-graph/index.ts';
import { journey } from './journey/index.ts';
import { kanban } from './kanban/index.ts';
import { mindmap } from './mindmap/index.ts';
import { packet } from './packet/index.ts';
import { pie } from './pie/index.ts';
import { quadrantChart } from './quadrant/index.ts';
import { radar } from './radar/index.ts';
import { requirement } from './requirement/index.ts';
import { sankey } from './sankey/index.ts';
import { sequence } from './sequence/index.ts';
import { state } from './state/index.ts';
import { timeline } from './timeline/index.ts';
import { treeView } from './tree-view/index.ts';
import { treemap } from './treemap/index.ts';
import { xyChart } from './xychart/index.ts';

export const DIAGRAM_TYPES: readonly DiagramType[] = [
  flowchart,
  sequence,
  state,
  classDiagram,
  er,
  c4,
  architecture,
  requirement,
  block,
  gitGraph,
  mindmap,
  xyChart,
  pie,
  gantt,
  timeline,
  journey,
  quadrantChart,
  radar,
  sankey,
  treemap,
  treeView,
  kanban,
  packet,
];
