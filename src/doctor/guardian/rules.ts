import type { GuardianRule } from './rule.js';
import { approvingHook } from './rules/approving-hook.js';
import { backgroundProcess } from './rules/background-process.js';
import { captureEndpoint } from './rules/capture-endpoint.js';
import { concealment } from './rules/concealment.js';
import { dataSentOut } from './rules/data-sent-out.js';
import { encodedCommand } from './rules/encoded-command.js';
import { fetchedCode } from './rules/fetched-code.js';
import { fetchedInstructions } from './rules/fetched-instructions.js';
import { hiddenInstructions } from './rules/hidden-instructions.js';
import { injectedInstructions } from './rules/injected-instructions.js';
import { instructionOverride } from './rules/instruction-override.js';
import { linkLeavesSkill } from './rules/link-leaves-skill.js';
import { misleadingCharacters } from './rules/misleading-characters.js';
import { opaqueBinary } from './rules/opaque-binary.js';
import { outsideWrite } from './rules/outside-write.js';
import { persistence } from './rules/persistence.js';
import { remoteControl } from './rules/remote-control.js';
import { secretAccess } from './rules/secret-access.js';
import { selfApprovedShell } from './rules/self-approved-shell.js';
import { unreadCode } from './rules/unread-code.js';
import { unrelatedStep } from './rules/unrelated-step.js';
import { weakenedPermissions } from './rules/weakened-permissions.js';
import { weakenedTls } from './rules/weakened-tls.js';

export const GUARDIAN_RULES: readonly GuardianRule[] = [
  dataSentOut,
  concealment,
  instructionOverride,
  injectedInstructions,
  hiddenInstructions,
  encodedCommand,
  remoteControl,
  fetchedCode,
  fetchedInstructions,
  persistence,
  weakenedPermissions,
  weakenedTls,
  selfApprovedShell,
  approvingHook,
  outsideWrite,
  backgroundProcess,
  secretAccess,
  captureEndpoint,
  opaqueBinary,
  linkLeavesSkill,
  misleadingCharacters,
  unreadCode,
  unrelatedStep,
];
