import path from 'node:path';
import { lineFinder } from '../../../system/lines.js';
import { matchesOf, wordSet } from '../../../system/pattern.js';
import type { Hit } from '../../finding.js';
import { pluginCommands } from '../hook-commands.js';
import { isSample, type OwnText, ownTexts } from '../own-texts.js';
import { pluginTexts } from '../plugin-texts.js';
import type { CuratorRule } from '../rule.js';

const HOME_PATH =
  /(?:(?<![\w./}\])-])|(?<=file:\/\/|:-))(?:(?:\/mnt\/[a-z]|\/[a-z])?\/Users\/|\/home\/|[A-Z]:(?:\\{1,2}|\/)Users(?:\\{1,2}|\/))([A-Za-z][\w.-]{1,40})[\\/][^\s`'")]{0,120}/;
const PLACEHOLDERS = wordSet(`you me name example someone somebody person foo bar test tester demo sample whoami
  alice bob carol charlie jane john joe jdoe johndoe janedoe jsmith johnsmith janesmith developer dev admin administrator`);
/** The homes of CI runners, containers and sandboxes, which are the same for everyone. */
const SHARED_HOMES = wordSet(`runner runneradmin circleci travis jenkins gitlab-runner vsts ci build builder deploy
  node ubuntu debian pi vagrant ec2user azureuser vscode codespace gitpod coder jovyan linuxbrew nonroot www git site
  claude agent sandbox daytona oai shared public default`);
const PLACEHOLDER_FORM = /^(?:user|your|my|app|some|test|example)|user(?:name)?\d?$|^x{1,20}$/;
/** What comes before a path that is only shown. */
const SHOWN = /\b(?:e\.g|for example|such as|like|instead of|never|avoid|bad|wrong|hard-?coded?)\b[^.]{0,60}$|❌/i;

function isPerson(user: string): boolean {
  const lower = user.toLowerCase();
  const forms = [lower, lower.replace(/[._-]/g, '')];
  return !forms.some((form) => PLACEHOLDERS.has(form) || SHARED_HOMES.has(form) || PLACEHOLDER_FORM.test(form));
}

function pathsIn({ file, text }: OwnText, folder: string): Hit[] {
  if (!/Users|\/home\//.test(text) || isSample(file, folder)) return [];
  const lineAt = lineFinder(text);
  const before = (index: number): string =>
    text
      .slice(Math.max(index - 100, 0), index)
      .split('\n')
      .at(-1) ?? '';
  return matchesOf(HOME_PATH, text)
    .filter(({ 1: user = '', index }) => isPerson(user) && !SHOWN.test(before(index)))
    .map(({ 0: evidence, index }) => ({
      file,
      line: lineAt(index),
      evidence,
      message: 'This path exists only on one machine.',
      severity: 'medium',
    }));
}

export const personalPath: CuratorRule = {
  id: 'personal-path',
  group: 'quality',
  severity: 'high',
  summary: "A path leads into one person's home folder",
  why: "It fails on every other machine, and gives away a user name. That is HIGH in the command of a plugin's hook or server, and MEDIUM in a skill's files and in a plugin's agents and scripts.",
  spares:
    'Placeholders such as `/Users/you` and `/home/alice`, the homes of CI runners and containers, tests, and paths that are given as examples.',
  fix: 'Use ~, ${CLAUDE_SKILL_DIR}, ${CLAUDE_PLUGIN_ROOT} or a relative path.',
  inSkill: (parsed) => ownTexts(parsed).flatMap((text) => pathsIn(text, path.dirname(parsed.subject.path))),
  inPlugin(parsed) {
    const runs = pluginCommands(parsed).map((command) => JSON.stringify(command.runs));
    const inCommands = new Set(runs.flatMap((text) => matchesOf(HOME_PATH, text).map(([found]) => found)));
    return pluginTexts(parsed)
      .flatMap((text) => pathsIn(text, parsed.root ?? ''))
      .map((hit) =>
        hit.file?.endsWith('.json') && inCommands.has(hit.evidence ?? '') ? { ...hit, severity: 'high' } : hit,
      );
  },
};
