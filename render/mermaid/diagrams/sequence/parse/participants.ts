import { replacement } from '../../../../diagnostics/diagnostic.ts';
import { sanitizeInline } from '../../../../text/sanitize.ts';
import { parseConfig, setting } from '../../../source/config.ts';
import { reportHash } from '../../../source/hash.ts';
import { labelText, parseLabel, unquote } from '../../../source/label.ts';
import { reportReplaced } from '../../../source/replaced.ts';
import { partOf, quoted, type Statement } from '../../../source/statement.ts';
import { PARTICIPANT_KINDS, type Participant, type ParticipantKind } from '../model.ts';
import { bare, type Command, type ParseState, rewrite } from './state.ts';

interface Declaration {
  readonly name: Statement;
  /** What stands between `@{` and `}`. */
  readonly settings: Statement | undefined;
  readonly alias: string | undefined;
}

const kindNamed = (name: unknown): ParticipantKind | undefined => PARTICIPANT_KINDS.find((kind) => kind === name);

function splitDeclaration(rest: Statement): Declaration | undefined {
  const split = /@\{|\sas(?:\s|$)/i.exec(rest.text);
  const name = split ? partOf(rest, 0, split.index) : bare(rest);
  if (!/^[^<>:]+$/.test(name.text)) return undefined;
  if (split?.[0] !== '@{')
    return { name, settings: undefined, alias: split ? rest.text.slice(split.index + 3) : undefined };
  const close = rest.text.indexOf('}', split.index);
  const after = partOf(rest, close + 1);
  const alias = /^as\s/i.test(after.text) ? after.text.slice(2) : undefined;
  if (close < 0 || (alias === undefined && bare(after).text)) return undefined;
  return { name, settings: partOf(rest, split.index + 2, close), alias };
}

function applySettings(participant: Participant, written: Statement, { report }: ParseState): void {
  const settings = parseConfig(`{${written.text}}`);
  if (!settings) {
    report('mermaid-ignored', written, 'These settings cannot be read. Write them as in @{ "type": "database" }.');
    return;
  }
  const type = setting(settings, 'type');
  const alias = setting(settings, 'alias');
  participant.kind = kindNamed(type) ?? participant.kind;
  if (alias !== undefined) participant.label = parseLabel(String(alias));
  if (type === undefined || kindNamed(type)) return;
  const kinds = PARTICIPANT_KINDS.join(', ');
  report('mermaid-ignored', written, `${quoted(String(type))} is not a type of participant. Use one of: ${kinds}.`);
}

/** `participant "Front desk" as F` has its label first, as in PlantUML. Either name then means the participant. */
function withLabelFirst(
  { name, settings, alias = '' }: Declaration,
  rest: Statement,
  state: ParseState,
): Declaration | undefined {
  const id = partOf(rest, rest.text.length - alias.length);
  if (settings || !/[\s"]/.test(name.text) || !/^[^\s"<>:,+]+$/.test(id.text)) return undefined;
  state.synonyms.set(name.text, { name, id });
  return { name: id, settings, alias: name.text };
}

export function reportSynonyms({ synonyms, mentions, report }: ParseState): void {
  if (synonyms.size === 0) return;
  const used = new Set(mentions.map(({ name }) => name.text));
  for (const { name, id } of synonyms.values()) {
    const meant = `${id.text} as ${unquote(name.text)}`;
    const fix = replacement(`Write ${quoted(meant)}.`, name, id.column + id.text.length - name.column, meant);
    const cause = 'The id goes before "as" and the label after it, so Mermaid itself would draw another participant.';
    report('mermaid-misread', name, cause, used.has(name.text) ? undefined : fix);
  }
}

function declare({ statement, keyword, rest }: Command, state: ParseState): Participant | undefined {
  const declaration = splitDeclaration(rest);
  if (!declaration) return undefined;
  const { name, settings, alias } = withLabelFirst(declaration, rest, state) ?? declaration;
  reportHash(statement, declaration.alias ?? '', state.report);
  const participant = state.mention(name, statement, alias || settings ? 'aliased' : 'declaration');
  participant.kind = kindNamed(keyword) ?? 'participant';
  participant.group ??= state.open.at(-1)?.group;
  const earlier = labelText(participant.label) === unquote(participant.id) ? undefined : participant.label;
  if (settings) applySettings(participant, settings, state);
  if (alias?.trim()) participant.label = state.caption(unquote(alias)).label;
  reportReplaced(`The label of ${quoted(participant.id)}`, earlier, participant.label, name, state.report);
  if (keyword !== 'participant' && keyword !== 'actor') {
    const typed = `participant ${name.text}${settings ? '' : `@{ "type": "${keyword}" }`}`;
    const head = partOf(statement, 0, name.column - statement.column + name.text.length);
    const cause = `Mermaid itself would refuse "${keyword}" as a statement: it is a type of participant.`;
    state.report('sequence-declaration', statement, cause, rewrite(`Write ${quoted(typed)}.`, head, typed));
  }
  return participant;
}

export function readParticipant(command: Command, state: ParseState): boolean {
  return declare(command, state) !== undefined;
}

export function readCreate({ statement, rest }: Command, state: ParseState): boolean {
  const keyword = /^(?:participant|actor)\b/i.exec(rest.text)?.[0].toLowerCase();
  const lane = state.participants.size;
  const declared = keyword ? partOf(rest, keyword.length) : rest;
  const participant = declare({ statement, keyword: keyword ?? 'participant', rest: declared }, state);
  if (!participant) return false;
  if (participant.lane !== lane) {
    const creation = partOf(statement, 0, rest.column - statement.column);
    const cause = `${quoted(participant.id)} is already in the diagram, so Mermaid itself would refuse to create it.`;
    const fix = rewrite('Remove "create".', creation, keyword ? '' : 'participant');
    state.report('sequence-declaration', statement, cause, fix);
    return true;
  }
  if (!keyword) {
    const fix = rewrite('Write "create participant".', partOf(rest, 0, 0), 'participant ');
    state.report('sequence-declaration', statement, 'Mermaid itself would refuse "create" alone.', fix);
  }
  participant.created = true;
  state.pendingCreation.add(lane);
  return true;
}

function linksIn(keyword: string, text: string): [string, unknown][] | undefined {
  if (keyword === 'links') {
    const links = parseConfig(text);
    return links && Object.entries(links);
  }
  if (keyword !== 'link') return [];
  const at = text.indexOf('@');
  return at < 0 ? undefined : [[text.slice(0, at), text.slice(at + 1)]];
}

/** Reads `link` and `links`, and also `properties` and `details`, which concern only the page around a diagram. */
export function readLinks({ statement, keyword, rest }: Command, state: ParseState): boolean {
  const colon = rest.text.indexOf(':');
  const links = colon > 0 ? linksIn(keyword, rest.text.slice(colon + 1)) : undefined;
  if (!links?.every((link): link is [string, string] => typeof link[1] === 'string')) return false;
  const participant = state.mention(partOf(rest, 0, colon), statement, 'party');
  for (const [name, address] of links) {
    participant.links.push({ name: sanitizeInline(name).trim(), address: sanitizeInline(address).trim() });
  }
  return true;
}
