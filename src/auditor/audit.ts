import type { Library } from '../claude/library.js';
import { MEASURED_RELEASE } from '../claude/release.js';
import type { Problem } from '../claude/status.js';
import { readNewestSession } from '../claude/transcript.js';
import type { TokenFamily } from '../skill/tokens.js';
import { type Action, recommendActions } from './actions.js';
import { findCollisions } from './collisions.js';
import { budgetFindings, dominantFindings } from './cost/findings.js';
import { type Inventory, takeInventory } from './cost/inventory.js';
import { compareWithSession, hookTokensOf, type Observed } from './cost/observed.js';
import { findUnmeasured, type Unmeasured } from './cost/unmeasured.js';
import type { Borderline } from './finding.js';
import { FINDING_KINDS, type Finding, type FindingKind, type Health, healthOf } from './finding.js';
import { misreadFiles } from './misread.js';
import { type Aids, openSession } from './session.js';

/** Plain data: this is what `audit --json` prints. */
export interface Audit extends Inventory {
  claudeCode: string;
  health: Health;
  /** The tokenizer that the counts estimate. */
  estimatedFor: TokenFamily;
  listing: { model: string; budget: number; used: number; wanted: number; bundled: number; lostDescriptions: number };
  unmeasured: Unmeasured[];
  observed: Observed | null;
  findings: Finding[];
  borderline: Borderline[];
  /** The checks that found nothing. */
  clean: FindingKind[];
  actions: Action[];
  problems: Problem[];
}

function noTranscript({ setup: { locations } }: Library): Problem {
  return {
    code: 'no-transcript',
    path: locations.cwd,
    message: `No session in ${locations.cwd} has recorded a skill listing, so nothing was observed.`,
    fix: 'Start Claude Code in that folder, send one message, and run this again.',
  };
}

export async function auditLibrary(
  library: Library,
  now: number,
  isObserving = false,
  aids: Aids = {},
): Promise<Audit> {
  const session = openSession(library, now, aids.cache);
  const { runBusy = async (work) => work(), onProgress } = aids;
  const { loadingIfNeeded } = session.counter;
  const recorded = isObserving ? await readNewestSession(library.setup.locations) : undefined;
  const observed = recorded && (await loadingIfNeeded(() => compareWithSession(recorded, session)));
  const inventory = await loadingIfNeeded(() => runBusy(() => takeInventory(session, observed?.hooks, onProgress)));
  session.hookTokens = (id) => hookTokensOf(id, observed?.hooks);
  const collisions = await findCollisions(session, aids);
  const findings = [
    ...collisions.findings,
    ...budgetFindings(inventory.skills, library.listing),
    ...dominantFindings(inventory.skills),
  ];
  const { model, limit, used, wanted, bundled, lostDescriptions } = library.listing;
  return {
    claudeCode: MEASURED_RELEASE,
    health: healthOf(findings),
    estimatedFor: session.family,
    listing: { model, budget: limit, used, wanted, bundled, lostDescriptions },
    ...inventory,
    unmeasured: findUnmeasured(session, observed !== undefined),
    observed: observed ?? null,
    findings,
    borderline: collisions.borderline,
    clean: FINDING_KINDS.filter((kind) => !findings.some((finding) => finding.kind === kind)),
    actions: await loadingIfNeeded(() => recommendActions(findings, session, inventory)),
    problems: [
      ...library.problems,
      ...misreadFiles(session),
      ...(isObserving && !recorded ? [noTranscript(library)] : []),
    ],
  };
}
