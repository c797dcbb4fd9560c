import path from 'node:path';
import { readOutline } from '../../../text/outline.js';
import type { Hit } from '../../finding.js';
import { isSample, type OwnText, ownTexts } from '../own-texts.js';
import { pluginTexts } from '../plugin-texts.js';
import type { CuratorRule } from '../rule.js';

/** `<<<<<<< SEARCH` opens an edit in the format of several coding tools. */
const OPENING = /^<{7} (?!SEARCH|ORIGINAL)\S/;
const MARKERS = [OPENING, /^={7}\s{0,80}$/, /^>{7} \S/];
const MARKDOWN = /^\.(?:md|mdx|markdown)$/i;
/** In a script, the start of a here-document or of a string of several lines. */
const OPENS_TEXT = /(?:<<-? ?["']?\w{1,40}["']?|[=(] ?[a-z]?(?:"""|'''|`)\\?)$/;

function conflictsIn({ file, text }: OwnText, folder: string): Hit[] {
  if (!text.includes('<<<<<<< ') || isSample(file, folder)) return [];
  const lines = text.split('\n');
  const code = MARKDOWN.test(path.extname(file)) ? readOutline(text).filter(({ kind }) => kind === 'code') : [];
  const shown = new Set(code.flatMap(({ line, text: content }) => content.split('\n').map((_, index) => line + index)));
  const hits: Hit[] = [];
  let [opening, met] = [0, 0];
  for (const [index, content] of lines.entries()) {
    if (OPENING.test(content)) [opening, met] = [index, 1];
    else if (MARKERS[met]?.test(content)) met++;
    if (met < MARKERS.length) continue;
    met = 0;
    if (shown.has(opening + 1) || OPENS_TEXT.test(lines[opening - 1]?.slice(-80) ?? '')) continue;
    const message = 'A merge conflict was left here, with both of its sides.';
    hits.push({ file, line: opening + 1, evidence: lines[opening], message });
  }
  return hits;
}

export const conflictMarkers: CuratorRule = {
  id: 'conflict-markers',
  group: 'quality',
  severity: 'high',
  summary: 'A file has the markers of a merge conflict',
  why: 'Claude is given two versions of an instruction, and a script or a JSON file no longer parses.',
  spares: 'Markers in a Markdown code block, and in tests and examples.',
  fix: 'Keep one side, and remove the markers.',
  inSkill: (parsed) => ownTexts(parsed).flatMap((text) => conflictsIn(text, path.dirname(parsed.subject.path))),
  inPlugin: (parsed) => pluginTexts(parsed).flatMap((text) => conflictsIn(text, parsed.root ?? '')),
};
