import { lineFinder } from '../../../system/lines.js';
import { matchesOf } from '../../../system/pattern.js';
import { ownTexts } from '../own-texts.js';
import type { CuratorRule } from '../rule.js';

const HOME_PATH =
  /(?<![\w./-])(?:\/Users\/|\/home\/|[A-Z]:(?:\\{1,2}|\/)Users(?:\\{1,2}|\/))([A-Za-z][\w.-]{1,40})[\\/][^\s`'")]{0,120}/;
const NOBODY =
  /^(?:(?:user|your|my)\w*|your-\S+|you|me|name|example|someone|foo|x+|runner|node|app\w*|ubuntu|claude|vscode|jovyan|linuxbrew|shared|public|default|ec2-user|dev|test|admin|agent|site)$/i;

export const personalPath: CuratorRule = {
  id: 'personal-path',
  group: 'quality',
  severity: 'medium',
  summary: "A path leads into one person's home folder",
  why: 'It fails on every other machine, and gives away a user name.',
  spares: 'Placeholders such as `/Users/you`, and the homes of CI runners and containers.',
  fix: 'Use ~, ${CLAUDE_SKILL_DIR} or a relative path.',
  inSkill: (parsed) =>
    ownTexts(parsed).flatMap(({ file, text }) => {
      if (!/Users|\/home\//.test(text)) return [];
      const lineAt = lineFinder(text);
      return matchesOf(HOME_PATH, text)
        .filter(([, user = '']) => !NOBODY.test(user))
        .map(({ 0: evidence, index }) => ({
          file,
          line: lineAt(index),
          evidence,
          message: 'This path exists only on one machine.',
        }));
    }),
};
