// Hands the review of an update what other features own: the Guardian, and the token estimate.

import { readInstalls } from '../../claude/plugins/installs.js';
import { tokenFamilyOf } from '../../claude/token-family.js';
import { examine } from '../../doctor/examine.js';
import { ignoreListPath, ignoreTest, readIgnoreList } from '../../doctor/ignore.js';
import type { PluginSubject } from '../../doctor/subject.js';
import { subjectsOfPlugin } from '../../doctor/targets/plugin.js';
import type { Reviewer } from '../../manager/updates/review.js';
import { loadTokenCounter } from '../../skill/tokens.js';
import type { Scratch } from '../../system/scratch.js';
import type { Managed } from './managed.js';

export async function reviewerFor({ library, folders }: Managed, scratch: Scratch, now: number): Promise<Reviewer> {
  const isIgnored = ignoreTest(readIgnoreList(ignoreListPath(folders.config), false));
  return {
    counter: await loadTokenCounter(tokenFamilyOf(library.listing.model)),
    setup: library.setup,
    installs: readInstalls(folders),
    scratch,
    now,
    inspect(root, entry, marketplace) {
      const subjects = subjectsOfPlugin(root, 'stranger', { entry, marketplace });
      const reports = subjects.map((subject) => examine(subject, ['guardian'], { isIgnored }));
      return {
        plugin: (subjects.find(({ kind }) => kind === 'plugin') as PluginSubject).plugin,
        findings: reports.flatMap(({ findings }) => findings),
        leads: reports.flatMap(({ leads }) => leads),
        capabilities: reports.flatMap(({ capabilities }) => capabilities),
        unread: reports.flatMap(({ unread }) => unread),
      };
    },
  };
}
