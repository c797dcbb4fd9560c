import type { CuratorRule } from './rule.js';
import { alwaysOnOptional } from './rules/always-on-optional.js';
import { badSource } from './rules/bad-source.js';
import { broadTrigger } from './rules/broad-trigger.js';
import { conflictMarkers } from './rules/conflict-markers.js';
import { contradictsInstructions } from './rules/contradicts-instructions.js';
import { deadLink } from './rules/dead-link.js';
import { declaredPathMissing } from './rules/declared-path-missing.js';
import { descriptionCut } from './rules/description-cut.js';
import { descriptionOverCap } from './rules/description-over-cap.js';
import { emptySkill } from './rules/empty-skill.js';
import { entryNameMismatch } from './rules/entry-name-mismatch.js';
import { exampleRuns } from './rules/example-runs.js';
import { fieldMisplaced } from './rules/field-misplaced.js';
import { fieldMisread } from './rules/field-misread.js';
import { fieldMisspelt } from './rules/field-misspelt.js';
import { frontmatterLost } from './rules/frontmatter-lost.js';
import { hookEventUnknown } from './rules/hook-event-unknown.js';
import { hookNeverRuns } from './rules/hook-never-runs.js';
import { hookScriptMissing } from './rules/hook-script-missing.js';
import { hooksDeclaredTwice } from './rules/hooks-declared-twice.js';
import { inlineShellNotAllowed } from './rules/inline-shell-not-allowed.js';
import { invocationGuardLost } from './rules/invocation-guard-lost.js';
import { invokesItself } from './rules/invokes-itself.js';
import { largeBody } from './rules/large-body.js';
import { manifestBom } from './rules/manifest-bom.js';
import { manifestField } from './rules/manifest-field.js';
import { manifestInvalid } from './rules/manifest-invalid.js';
import { matcherFitsNothing } from './rules/matcher-fits-nothing.js';
import { missingFile } from './rules/missing-file.js';
import { noAuthor } from './rules/no-author.js';
import { noDescription } from './rules/no-description.js';
import { noEndSignal } from './rules/no-end-signal.js';
import { noExamples } from './rules/no-examples.js';
import { noPurpose } from './rules/no-purpose.js';
import { noTrigger } from './rules/no-trigger.js';
import { noVersion } from './rules/no-version.js';
import { notLoadable } from './rules/not-loadable.js';
import { otherAgentRefuses } from './rules/other-agent-refuses.js';
import { partMisplaced } from './rules/part-misplaced.js';
import { personalPath } from './rules/personal-path.js';
import { placeholderClash } from './rules/placeholder-clash.js';
import { pluginInstructions } from './rules/plugin-instructions.js';
import { reservedName } from './rules/reserved-name.js';
import { scriptCannotRun } from './rules/script-cannot-run.js';
import { secretInFile } from './rules/secret-in-file.js';
import { serverDropped } from './rules/server-dropped.js';
import { serversUnreadable } from './rules/servers-unreadable.js';
import { specDescriptionLength } from './rules/spec-description-length.js';
import { specName } from './rules/spec-name.js';
import { specUnknownField } from './rules/spec-unknown-field.js';
import { strictYaml } from './rules/strict-yaml.js';
import { titleMismatch } from './rules/title-mismatch.js';
import { tooManyJobs } from './rules/too-many-jobs.js';
import { unconfirmedDestruction } from './rules/unconfirmed-destruction.js';
import { unknownAgent } from './rules/unknown-agent.js';
import { unknownModel } from './rules/unknown-model.js';
import { unknownTool } from './rules/unknown-tool.js';
import { unquotedArguments } from './rules/unquoted-arguments.js';
import { unquotedPluginRoot } from './rules/unquoted-plugin-root.js';
import { versionDrift } from './rules/version-drift.js';
import { versionNotSemver } from './rules/version-not-semver.js';
import { wrongEncoding } from './rules/wrong-encoding.js';
import { wrongFileName } from './rules/wrong-file-name.js';
import { wrongPlace } from './rules/wrong-place.js';

export const CURATOR_RULES: readonly CuratorRule[] = [
  wrongFileName,
  wrongPlace,
  notLoadable,
  wrongEncoding,
  emptySkill,
  frontmatterLost,
  invocationGuardLost,
  descriptionCut,
  descriptionOverCap,
  noDescription,
  fieldMisspelt,
  fieldMisplaced,
  fieldMisread,
  exampleRuns,
  placeholderClash,
  strictYaml,
  specName,
  specDescriptionLength,
  specUnknownField,
  noPurpose,
  noTrigger,
  broadTrigger,
  noEndSignal,
  noExamples,
  noVersion,
  noAuthor,
  tooManyJobs,
  largeBody,
  alwaysOnOptional,
  unconfirmedDestruction,
  unquotedArguments,
  missingFile,
  invokesItself,
  titleMismatch,
  secretInFile,
  personalPath,
  contradictsInstructions,
  manifestInvalid,
  partMisplaced,
  badSource,
  declaredPathMissing,
  hookNeverRuns,
  hookEventUnknown,
  hookScriptMissing,
  serversUnreadable,
  unquotedPluginRoot,
  hooksDeclaredTwice,
  entryNameMismatch,
  versionDrift,
  versionNotSemver,
  manifestField,
  manifestBom,
  pluginInstructions,
  reservedName,
  unknownModel,
  unknownAgent,
  unknownTool,
  inlineShellNotAllowed,
  scriptCannotRun,
  deadLink,
  conflictMarkers,
  matcherFitsNothing,
  serverDropped,
  otherAgentRefuses,
];
