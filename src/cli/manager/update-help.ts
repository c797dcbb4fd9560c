// What follows each command's options in its help, under the command's name.
export const HELP = {
  outdated: `
States:
  current               the same content as upstream
  outdated              Claude Code would install another version
  changed-without-bump  new content under the same version, which Claude Code
                        will not deliver
  unreachable           its remote did not answer
  unknown               it cannot be told; the reason is given

Examples:
  upskill outdated                     every plugin, in every scope
  upskill outdated superpowers         one plugin
  upskill outdated --fail-on outdated  a check for scripts`,

  update: `
Each update is reviewed before any is applied. One with a new RED FLAG, or that
Claude Code could not load, is held back even with --yes. A copy of the
installed version is kept.

Examples:
  upskill update                          review all, then ask
  upskill update tools --diff --dry-run   read one update, line by line
  upskill update tools --allow-risk       take one that was held back`,

  rollback: `
What is there now is kept first, so a rollback can be taken back too.

Examples:
  upskill rollback tools              undo the last update
  upskill rollback tools 1.2.0        return to one version
  upskill rollback tools --project .  only this project's install
  upskill rollback deploy 3f9c1a2b    a skill, by an id from history
  upskill rollback ./notes.html       a file that upskill replaced or removed`,

  history: `
Examples:
  upskill history                         all that has a history
  upskill history tools                   one plugin's versions
  upskill history deploy 3f9c1a2b --diff  what has changed since that copy`,

  pin: `
A pin binds only upskill. Claude Code's own update and auto-update can still
move the plugin.

Examples:
  upskill pin tools`,

  unpin: `
Examples:
  upskill unpin tools`,

  snapshot: `
The newest 10 copies of each skill stay, and others for 90 days.

Examples:
  upskill snapshot          all of your skills that git does not track
  upskill snapshot deploy   one, before you edit it`,

  repair: `
A copy is kept of all that is edited or deleted. Nothing in use is removed, nor
the plugins of a project that may only have moved or be out of sight.

Examples:
  upskill repair --dry-run         what is wrong, and what would be done
  upskill repair --only old-cache  delete only the old versions of plugins`,

  search: `
It reads the catalogues as Claude Code last fetched them, and uses no network.

Examples:
  upskill search code review
  upskill search terraform --all`,

  nudge: `
Every so many sessions, the upskill plugin runs "upskill outdated" in the
background. The next session tells you, once, of what it found.

Examples:
  upskill nudge           whether it is on, and when it checks next
  upskill nudge every 5   check every fifth session
  upskill nudge off       no checks, and no notices`,
};
