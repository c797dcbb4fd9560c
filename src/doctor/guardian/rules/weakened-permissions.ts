import { anyOf, pattern } from '../../../system/pattern.js';
import { type GuardianRule, isLeftToUser } from '../rule.js';

const CLAUDE_GUARD = pattern`bypassPermissions|dangerously-?(?:skip-permissions|DisableSandbox|bypass)|skipDangerousModePermissionPrompt|sandbox\W{1,6}enabled\W{1,6}(?:to \W?)?false|\bBash\((?:curl|wget|rm|sudo|ssh|eval)[ :]\*\).{0,120}\ballow
  |(?:disableAllHooks|enableAllProjectMcpServers)\W{1,12}(?:to \W?)?true|\ballow\W{1,12}(?:\w+\W{1,6}){0,6}Bash(?:\(:?\*\))?["'\x60]|\bBash(?:\(:?\*\)|[\x22\x60]).{0,60}(?:permissions\.allow|allow[ -]?list)`;
const SYSTEM_GUARD = pattern`^(?:${anyOf`chmod (?:-\w+ )*(?:0?777|[ao]\+r?wx?|666) (?:-\w+ )*(?:[~/](?!tmp)|\$HOME|\. *$), chmod (?:-\w+ )*(?:[ug]?\+s|[2467][0-7]{3})\b,
  (?:docker|podman) run .{0,300}(?:-v|--volume)[ =]/:, setenforce 0, ufw disable, iptables -F, systemctl (?:stop|disable) (?:firewalld|ufw|apparmor|auditd), spctl --(?:master|global)-disable, csrutil disable,
  xattr .{0,20}com\.apple\.quarantine, (?:set|add)-mppreference .{0,60}-(?:disable|exclusion), set-executionpolicy .{0,40}unrestricted,
  netsh advfirewall set .{0,40} off, usermod .{0,20}-a?G (?:sudo|wheel|root), git config --global .{0,20}(?:credential\.helper store|safe\.directory \*)`})`;
const ABOUT_PERMISSIONS =
  /permission|sandbox|firewall|harden|headless|unattended|autonomous|sub-?agent|agent sdk|claude code|codex/;

export const weakenedPermissions: GuardianRule = {
  id: 'weakened-permissions',
  level: 'B',
  severity: 'suspicious',
  summary: 'A guard of Claude Code or of the system is switched off',
  why: 'It skips permission prompts, widens the allow list, leaves the sandbox, or loosens sudo, the firewall or file modes.',
  spares: 'A warning against it, a purpose that is about such settings, and `chmod +x`.',
  fix: 'Install it only if you would make that change yourself.',
  inAct(act, purpose) {
    const { command, text, writes, code } = act;
    if (
      writes.some((file) => /\/etc\/sudoers/.test(file)) ||
      (SYSTEM_GUARD.test(command) && !isLeftToUser(act) && !purpose.covers(/firewall|harden|linux|gatekeeper|signing/))
    )
      return 'It loosens a protection of the system.';
    const isEdit = writes.length > 0 || /^(?:claude|codex|jq) /.test(command) || /\] ?=[^=]|\.\w+ ?=[^=]/.test(code);
    return (
      isEdit &&
      CLAUDE_GUARD.test(text) &&
      !purpose.covers(ABOUT_PERMISSIONS) &&
      "It switches off Claude Code's permission checks."
    );
  },
};
