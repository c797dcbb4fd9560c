import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  NO_LICENCE
} from "./chunk-RIGC4IYW.js";
import {
  code,
  gist,
  plain
} from "./chunk-XM5BNE7D.js";
import {
  GITHUB_COM,
  slugText,
  splitAddress
} from "./chunk-BLJTNCXU.js";

// src/publisher/scaffold/documents.ts
var GITIGNORE = `.env
.env.*
!.env.example
.DS_Store
node_modules/
__pycache__/
*.pyc
.venv/
*.skill
.claude/settings.local.json
`;
var FROM_A_CLONE = "claude plugin marketplace add ./  # in a clone of this repository";
function installAddress(url, slug) {
  const host = splitAddress(url)?.host;
  if (slug && host === GITHUB_COM) return slugText(slug);
  return host && /^[\w@:/.~-]+$/.test(url) ? url : void 0;
}
function withAddress(readme2, address) {
  return address ? readme2.replace(FROM_A_CLONE, () => `claude plugin marketplace add ${address}`) : readme2;
}
function readme({
  name,
  description,
  marketplace,
  address,
  skills,
  licence,
  hasWatermark
}) {
  const word = (text) => /^[\w@.-]+$/.test(text) ? text : `'${text.replace(/['`\s]/g, "")}'`;
  const block = (...lines) => ["```sh", ...lines, "```"].join("\n");
  const id = word(`${name}@${marketplace}`);
  const items = skills.map(
    (skill) => `- ${code(`/${skill.command}`)}${skill.description ? `: ${plain(gist(skill.description))}` : ""}`
  );
  const parts = [
    `# ${plain(name)}`,
    plain(description),
    "## Install",
    "This is a plugin for Claude Code. Run these commands in a terminal, then start a new session.",
    withAddress(block(FROM_A_CLONE, `claude plugin install ${id}`), address),
    ...items.length > 0 ? ["## Skills", items.join("\n")] : [],
    "## Update",
    block(`claude plugin marketplace update ${word(marketplace)}`, `claude plugin update ${id}`),
    ...licence ? ["## License", licence === NO_LICENCE ? "All rights reserved." : plain(licence)] : [],
    ...hasWatermark ? ["---", "Maintained with upskill."] : []
  ];
  return `${parts.join("\n\n")}
`;
}

export {
  GITIGNORE,
  installAddress,
  withAddress,
  readme
};
