// Whether a skill loads as its author meant, and whether it is good.
import { maxBytesOf } from '../../claude/discovery/load.js';
import { parseSkillFile } from '../../skill/skill-file.js';
import { toFinding } from '../collect.js';
import { readMainFile } from '../contents/main-file.js';
import { type Finding, type Hit, rank } from '../finding.js';
import { isSkill, type SkillSubject, type Subject } from '../subject.js';
import { isDataFile } from './misplacement.js';
import { parsePlugin } from './parsed-plugin.js';
import { parseSkill, type Surroundings } from './parsed-skill.js';
import type { CuratorRule } from './rule.js';
import { CURATOR_RULES } from './rules.js';
import { unshipped } from './unshipped.js';

export interface Curated {
  findings: Finding[];
  strengths: string[];
}

/** A key leaks wherever its file lies. */
const GRAVE_ANYWHERE = ['secret-in-file'];

function findWith(file: string, isStrict: boolean, check: (rule: CuratorRule) => Hit[] | undefined): Finding[] {
  return CURATOR_RULES.flatMap((rule) =>
    (check(rule) ?? []).map((hit) =>
      toFinding(rule, file, isStrict && rule.group === 'portability' ? { ...hit, severity: 'high' } : hit),
    ),
  );
}

function ratedByEffect(findings: Finding[], subject: Subject): Finding[] {
  const limit = findings.some(({ severity }) => severity !== 'low') ? unshipped(subject) : undefined;
  return findings.map((finding) =>
    limit && rank(finding.severity) < rank(limit.gravest) && !GRAVE_ANYWHERE.includes(finding.rule)
      ? { ...finding, severity: limit.gravest, message: `${finding.message} ${limit.reason}` }
      : finding,
  );
}

function curateSkill(subject: SkillSubject, surroundings: Surroundings, isStrict: boolean): Curated {
  if (isDataFile(subject)) return { findings: [], strengths: [] };
  const bytes = readMainFile(subject, maxBytesOf(subject));
  const file = bytes.ok ? parseSkillFile(bytes.value) : bytes;
  const placed = findWith(subject.path, isStrict, (rule) =>
    rule.inPlace?.({ subject, surroundings, failure: file.ok ? undefined : file }),
  );
  if (!bytes.ok || !file.ok || subject.verdict?.code === 'archive') return { findings: placed, strengths: [] };

  const parsed = parseSkill(subject, bytes.value, surroundings);
  const findings = [...placed, ...findWith(subject.path, isStrict, (rule) => rule.inSkill?.(parsed))];
  const faulted = new Set(findings.map(({ rule }) => rule));
  const loadsWell = !CURATOR_RULES.some(({ id, group }) => group === 'loading' && faulted.has(id));
  const praise = CURATOR_RULES.flatMap((rule) => (!faulted.has(rule.id) && rule.praise?.(parsed)) || []);
  return { findings, strengths: [...(loadsWell ? ['Claude Code reads it as written'] : []), ...praise] };
}

function curateAsShipped(subject: Subject, surroundings: Surroundings, isStrict: boolean): Curated {
  if (isSkill(subject)) return curateSkill(subject, surroundings, isStrict);
  if (subject.kind === 'marketplace') {
    return {
      findings: findWith(subject.marketplace.catalogueFile, isStrict, (rule) => rule.inMarketplace?.(subject)),
      strengths: [],
    };
  }
  const parsed = parsePlugin(subject);
  const findings = findWith(parsed.manifestFile, isStrict, (rule) => rule.inPlugin?.(parsed));
  const isSound = parsed.root !== undefined && findings.every(({ severity }) => severity === 'low');
  const hasHooks = parsed.hookSources.some(({ hooks }) => hooks.length > 0);
  return {
    findings,
    strengths: isSound ? ['its layout and manifest are sound', ...(hasHooks ? ['its hooks are well formed'] : [])] : [],
  };
}

/** With `isStrict`, what only breaks the Agent Skills spec is HIGH. */
export function curate(subject: Subject, surroundings: Surroundings, isStrict: boolean): Curated {
  const { findings, strengths } = curateAsShipped(subject, surroundings, isStrict);
  return { findings: ratedByEffect(findings, subject), strengths };
}
