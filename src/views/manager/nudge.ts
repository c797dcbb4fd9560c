import { shellCommand } from '../../system/shell-command.js';
import { count } from '../../system/text.js';
import { facts, page } from '../layout.js';
import type { Screen } from '../terminal.js';
import { ago } from '../words.js';

export interface NudgeStatus {
  enabled: boolean;
  intervalSessions: number;
  sessionsUntilNextNudge: number;
  lastUpdateCheck: string | null;
  updatesWaiting: number;
  /** Whether sessions here load the plugin that has the hook. */
  hookLoaded: boolean;
}

export function renderNudge(status: NudgeStatus, screen: Screen): string {
  const {
    enabled,
    intervalSessions,
    sessionsUntilNextNudge: left,
    lastUpdateCheck,
    updatesWaiting,
    hookLoaded,
  } = status;
  const checkedAt = Date.parse(lastUpdateCheck ?? '');
  const every = intervalSessions === 1 ? 'session' : count(intervalSessions, 'session');
  return page([
    enabled ? 'The nudge is on.' : `The nudge is off. To switch it on: ${shellCommand('upskill nudge on')}`,
    ...facts(
      [
        ['Checks', [enabled && `every ${every}; the next is in ${count(left, 'session')}`]],
        ['Last check', [checkedAt ? ago(checkedAt, screen.now) : 'never']],
        [
          'Waiting',
          [updatesWaiting > 0 && `${count(updatesWaiting, 'update')}. To review: ${shellCommand('upskill update')}`],
        ],
        ['Contacts', [enabled && 'the remotes that your plugins and skills come from, and nothing else']],
        [
          'Hook',
          [
            enabled &&
              !hookLoaded &&
              'It does not run, since upskill is not installed and enabled as a Claude Code plugin.',
          ],
        ],
      ],
      screen,
    ),
  ]);
}
