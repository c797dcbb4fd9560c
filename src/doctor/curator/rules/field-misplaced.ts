import { lineFinder } from '../../../system/lines.js';
import { matchesOf } from '../../../system/pattern.js';
import { atLine, severityOfLostField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const FIELD = '(allowed-tools|disallowed-tools|disable-model-invocation|user-invocable|argument-hint|when_to_use)';
const NESTED = new RegExp(`^[ \\t]{1,20}${FIELD}:`, 'm');
const BELOW = new RegExp(`^${FIELD}:`, 'm');

export const fieldMisplaced: CuratorRule = {
  id: 'field-misplaced',
  group: 'loading',
  severity: 'high',
  summary: 'A field is where Claude Code does not read it',
  why: 'Only top-level keys of the first frontmatter count: not those under `metadata`, indented into the description, or below the closing `---`.',
  spares: 'A misplaced `argument-hint` is MEDIUM, and a flag that only repeats the default is LOW.',
  fix: 'Move the field to the top level of the frontmatter.',
  inSkill(parsed) {
    const {
      text,
      frontmatter: { state, source, body, fields },
      losses,
    } = parsed;
    if ((state !== 'parsed' && state !== 'repaired') || losses.some(({ code }) => code === 'frontmatter-cut'))
      return [];
    const bodyStart = text.length - body.length;
    const nested = matchesOf(NESTED, source).map(({ 1: key = '', index }) => ({
      key,
      offset: bodyStart - '---'.length - source.length + index,
      place: 'indented under another field',
    }));
    const opening = /^\s*(?:---\n)?(?:[\w-]+:.*\n?){1,20}/.exec(body)?.[0] ?? '';
    const below = matchesOf(BELOW, opening).map(({ 1: key = '', index }) => ({
      key,
      offset: bodyStart + index,
      place: 'below the frontmatter',
    }));
    const lineAt = lineFinder(text);
    return [...nested, ...below]
      .filter(({ key }) => fields[key] === undefined)
      .map(({ key, offset, place }) => ({
        ...atLine(parsed, lineAt(offset)),
        message: `${key} is ${place}, so Claude Code does not read it.`,
        severity: severityOfLostField(key, atLine(parsed, lineAt(offset)).evidence),
      }));
  },
};
