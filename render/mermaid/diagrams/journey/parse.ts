import { checkLimit } from '../../../diagnostics/limits.ts';
import { nameOf, readColonName, reportRewrite } from '../../chart/flaws.ts';
import { plainNumber } from '../../chart/number.ts';
import { numberIn } from '../../chart/read-numbers.ts';
import { readSections } from '../../chart/sections.ts';
import { linesOf, splitOn } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import type { DiagramSource } from '../../source/read.ts';
import { partOf, quoted, reportUnread, type Statement } from '../../source/statement.ts';
import type { Journey, Step } from './model.ts';

/** Takes `4/5` as well as `4`. */
function scoreIn(field: Statement): number | undefined {
  return numberIn({ ...field, text: field.text.replace(/ ?\/ ?\d+$/, '') });
}

function readStep(line: Statement, report: Report): Step | undefined {
  const fields = splitOn(line, ':');
  if (fields.length < 2) return void reportUnread(line, 'a step such as Pay the bill: 3: Customer', report);
  // A name may hold colons, so the score is the last field but for the actors that is a number.
  const scored = fields.findLastIndex(
    (field, at) => at > 0 && (at === 1 || at < fields.length - 1) && scoreIn(field) !== undefined,
  );
  const last = fields.at(-1) ?? line;
  const place = scored > 0 ? scored : scoreIn(last) === undefined ? 1 : fields.length - 1;
  const field = fields[place] ?? line;
  const score = scoreIn(field);
  const colon = line.text.lastIndexOf(':', field.column - line.column - 1);
  if (score === undefined) {
    report('chart-misread', field, `${quoted(field.text)} is not a score. Write a number from 1 to 5 after the name.`);
  } else if (!/^["']?[\d.,０-９]+["']?(?: ?\/ ?5)?$/.test(field.text) && Number(field.text) !== score) {
    const reading = `${quoted(field.text)} is read as the score ${score}, and Mermaid itself would find no score in it.`;
    report('chart-misread', field, `${reading} Write a number from 1 to 5.`);
  } else if (Number(field.text) !== score) {
    reportRewrite(
      report,
      'chart-misread',
      `${quoted(field.text)} stands for the score ${score}`,
      field,
      plainNumber(score),
    );
  }
  const actors = fields.slice(score === undefined ? place : place + 1).flatMap((list) => splitOn(list, ','));
  return {
    name: readColonName(partOf(line, 0, colon), 'chart-misread', report),
    score,
    actors: actors.map(nameOf).filter((actor) => actor.length > 0),
  };
}

export function parseJourney(source: DiagramSource, report: Report): Journey {
  let actors = 0;
  const read = (line: Statement): Step | undefined => {
    const step = readStep(line, report);
    actors += step?.actors.length ?? 0;
    checkLimit('edges', actors, line);
    return step;
  };
  return readSections(linesOf(source), report, read, (name) => readColonName(name, 'chart-unquoted', report));
}
