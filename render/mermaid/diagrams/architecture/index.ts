import type { Graph } from '../../graph/model.ts';
import type { DiagramType } from '../diagram-type.ts';
import { graphType } from '../graph-type.ts';
import { downward } from './downward.ts';
import { parseArchitecture } from './parse.ts';

export const architecture = turningFreely(
  graphType({
    name: 'architecture diagram',
    keywords: ['architecture-beta'],
    parse: parseArchitecture,
  }),
);

/** Draws a diagram as its author arranged it, or else, where that does not fit as it is, with no regard to its sides. */
function turningFreely(type: DiagramType<Graph>): DiagramType<Graph> {
  return {
    ...type,
    toText(graph, context) {
      const advice: string[] = [];
      const arranged = type.toText(graph, { ...context, report: (code) => advice.push(code) });
      if (advice.length === 0) return arranged;
      const cause = `As arranged it does not fit ${context.width} columns, so it was drawn downward.`;
      context.report('diagram-turned', context.header, `${cause} Join services from B to T, or allow more width.`);
      return type.toText(downward(graph), context);
    },
    toSvg(graph, sheet) {
      const arranged = type.toSvg(graph, sheet);
      return arranged.turned ? { ...type.toSvg(downward(graph), sheet), turned: true } : arranged;
    },
  };
}
