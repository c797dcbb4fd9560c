'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  GITIGNORE: () => GITIGNORE,
  installAddress: () => installAddress,
  readme: () => readme,
  withAddress: () => withAddress
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_YEA4ZS3K = require("./chunk-YEA4ZS3K.js");
var import_chunk_NSPZWASQ = require("./chunk-NSPZWASQ.js");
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
  const host = (0, import_chunk_NSPZWASQ.splitAddress)(url)?.host;
  if (slug && host === import_chunk_NSPZWASQ.GITHUB_COM) return (0, import_chunk_NSPZWASQ.slugText)(slug);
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
    (skill) => `- ${(0, import_chunk_YEA4ZS3K.code)(`/${skill.command}`)}${skill.description ? `: ${(0, import_chunk_YEA4ZS3K.plain)((0, import_chunk_YEA4ZS3K.gist)(skill.description))}` : ""}`
  );
  const parts = [
    `# ${(0, import_chunk_YEA4ZS3K.plain)(name)}`,
    (0, import_chunk_YEA4ZS3K.plain)(description),
    "## Install",
    "This is a plugin for Claude Code. Run these commands in a terminal, then start a new session.",
    withAddress(block(FROM_A_CLONE, `claude plugin install ${id}`), address),
    ...items.length > 0 ? ["## Skills", items.join("\n")] : [],
    "## Update",
    block(`claude plugin marketplace update ${word(marketplace)}`, `claude plugin update ${id}`),
    ...licence ? ["## License", licence === import_chunk_XSQXWMYL.NO_LICENCE ? "All rights reserved." : (0, import_chunk_YEA4ZS3K.plain)(licence)] : [],
    ...hasWatermark ? ["---", "Maintained with upskill."] : []
  ];
  return `${parts.join("\n\n")}
`;
}
