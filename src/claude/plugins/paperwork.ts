// What is at a plugin's root for people and for git, and which Claude Code never reads.
const PAPERWORK = [
  /^(readme|changelog|release[-_]?notes|licen[cs]e|copying|contributing|code_of_conduct)(([._-][\w-]+)?\.(md|txt|rst))?$/i,
  /^(CHANGES|HISTORY|SECURITY)\.md$/,
  /^\.(gitignore|gitattributes|gitlab-ci\.yml|editorconfig)$/,
  /^\.(github|changeset|vscode|claude)\/|^\.claude-plugin\/marketplace\.json$/,
];

/** `name` is relative to the plugin, with forward slashes. */
export function isPaperwork(name: string): boolean {
  return PAPERWORK.some((shape) => shape.test(name));
}
