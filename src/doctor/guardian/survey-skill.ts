import path from 'node:path';
import { decodeText } from '../../skill/encoding.js';
import { descriptionText } from '../../skill/fields.js';
import { parseFrontmatter } from '../../skill/frontmatter.js';
import { inlineShellIn } from '../../skill/inline-shell.js';
import { toolNames } from '../../skill/tools.js';
import { realPath } from '../../system/files.js';
import { lineFinder, lineOf, withLineFeeds } from '../../system/lines.js';
import { TOO_MUCH } from '../contents/allowance.js';
import { mainFileLeaves, readMainFile } from '../contents/main-file.js';
import { walk } from '../contents/walk.js';
import { boundaryOf, type SkillSubject } from '../subject.js';
import { isPage, isUpkeep } from './exposure.js';
import { purposeOf } from './purpose.js';
import { readData, readDocument } from './reader.js';
import type { Exposure } from './reading.js';
import { type Judge, Survey, type Surveyed } from './survey.js';

const PROJECT_PAPERS = /(?:^|\/)(?:README|CHANGELOG|CONTRIBUTING|LICENSE)[\w.-]{0,40}$/;
const SAMPLE_FOLDER = /(?:^|\/)(?:examples?|samples?|templates?|assets|references?|docs?)\//i;

/** Of a file that no other refers to. */
function exposureByPlace(relative: string): Exposure {
  const name = relative.split(path.sep).join('/');
  if (isUpkeep(name) || PROJECT_PAPERS.test(name)) return 'unused';
  if (SAMPLE_FOLDER.test(name)) return 'reference';
  // Installing a skill's packages runs the scripts of its package.json.
  return isPage(name) && path.basename(name) !== 'package.json' ? 'reference' : 'instructed';
}

function readFrontmatterAndBody(file: string, text: string, survey: Survey): string[] {
  const { fields, source, firstLine, body } = parseFrontmatter(text);
  const bodyLine = lineFinder(text)(text.length - body.length);
  const summaries = ['description', 'when_to_use'].flatMap((key) => {
    const summary = descriptionText(fields[key]);
    // YAML escapes and folded lines are undone here; the source is read too, for what YAML drops.
    if (summary)
      readDocument(summary.replaceAll('\n', ' '), {
        ...survey.source(file, 'instructed', lineOf(text, `${key}:`)),
        isSummary: true,
      });
    return summary ?? [];
  });
  readData(source, survey.source(file, 'instructed', firstLine));
  readDocument(body, survey.source(file, 'instructed', bodyLine));
  survey.addConfiguration(file, text, fields.hooks, ['hooks']);

  const inline = inlineShellIn(body, bodyLine);
  for (const { command, line } of inline) {
    const isPowerShell = fields.shell === 'powershell';
    survey.addCommand(file, line, {
      kind: 'command',
      label: 'inline shell',
      text: command,
      shown: command.trim(),
      isPowerShell,
    });
  }
  const line = lineOf(text, 'allowed-tools');
  for (const rule of toolNames(fields['allowed-tools'])) {
    survey.found.grants.push({ file, line, rule });
    survey.found.capabilities.push({ kind: 'tool', value: rule, file, line });
  }
  survey.addDocument(file, text, 'instructed');
  return summaries;
}

export function surveySkill(subject: SkillSubject, judge: Judge): Surveyed {
  const { id, path: file, folder, plugin } = subject;
  const boundary = boundaryOf(subject);
  const survey = new Survey(plugin?.root ?? boundary, { skill: folder, plugin: plugin?.root });
  const bytes = readMainFile(subject);
  const text = bytes.ok ? withLineFeeds(decodeText(bytes.value)) : '';
  const isAdmitted = survey.allowance.admits(text);
  if (!isAdmitted) survey.found.unread.push({ file, reason: TOO_MUCH, canRun: true });
  const summaries = bytes.ok && isAdmitted ? readFrontmatterAndBody(file, text, survey) : [];
  if (!bytes.ok)
    survey.found.unread.push({
      file,
      reason: bytes.detail,
      canRun: bytes.code === 'too-large' || bytes.code === 'unreadable',
    });
  if (mainFileLeaves(subject)) survey.found.links.push({ file, target: realPath(file) });
  // A skill at a plugin's root shares its folder with the plugin, whose report covers what the skill does not refer to.
  if (folder && folder !== plugin?.root) {
    const walked = walk(folder, boundary, (target) => target === file);
    survey.addWalked(walked);
    for (const other of walked.files) survey.graph.add(other, exposureByPlace(path.relative(folder, other)));
  }
  return survey.readAll(judge(purposeOf(id, ...summaries)));
}
