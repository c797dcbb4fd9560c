import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isKebabCase,
  kebabCase
} from "./chunk-E6TNBXTT.js";
import {
  cancelled,
  isCancel,
  select,
  text
} from "./chunk-YS7ZBBTQ.js";
import {
  isEnvFile
} from "./chunk-OGSFCFFK.js";
import {
  chooseUnit,
  chooseUnits,
  requireProject
} from "./chunk-NCZD4K7Y.js";
import {
  decodeText
} from "./chunk-5C5JMLRE.js";
import {
  lookUpName,
  nearNames,
  suggestNames
} from "./chunk-OJNXVQY6.js";
import {
  notFound
} from "./chunk-OW3VCNUS.js";
import {
  readLibrary
} from "./chunk-TJTDJQPZ.js";
import {
  SKILL_FILE
} from "./chunk-DHVF66TW.js";
import {
  expandHome
} from "./chunk-EJ46V6DQ.js";
import {
  parseFrontmatter
} from "./chunk-PG7KKXOM.js";
import {
  printable
} from "./chunk-JJ6WXTKI.js";
import {
  findSkillFiles,
  isSkillFileName
} from "./chunk-75OSSQB7.js";
import {
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  entriesOf,
  entryExists,
  inspect,
  isInside,
  listFolder,
  readBytes,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/cli/publish/questions.ts
function canAsk({ yes }, { confirm }) {
  return confirm !== void 0 && !yes;
}
async function askText(message, suggestion, whyNot = () => void 0) {
  const offered = suggestion && printable(suggestion);
  const meant = (typed) => typed?.trim() || suggestion || "";
  const answer = await text({
    message,
    placeholder: offered,
    defaultValue: offered,
    validate: (typed) => meant(typed) ? whyNot(meant(typed)) : "This needs an answer.",
    output: process.stderr
  });
  if (isCancel(answer)) throw cancelled();
  return answer === offered ? meant("") : meant(answer);
}
async function askChoice(message, choices, initialValue) {
  const options = choices.map(([value, label]) => ({ value, label: printable(label) }));
  const answer = await select({ message, options, initialValue, maxItems: 12, output: process.stderr });
  if (isCancel(answer)) throw cancelled();
  return answer;
}

// src/publisher/scaffold/skill-files.ts
import path from "node:path";
var MAX_FILES = 1e4;
var MAX_FILE_BYTES = 100 * 1024 * 1024;
var CLUTTER = /^(\.git|\.DS_Store|Thumbs\.db|__pycache__|node_modules|\.venv|\.in_use|\.orphaned_at|.*\.pyc)$/;
var NOT_THE_SKILLS = /^(\.claude|\.claude-plugin|.*\.skill)$/;
function bytesOf(file) {
  const bytes = readBytes(file, MAX_FILE_BYTES);
  if (bytes.ok) return bytes.value;
  throw new InputError("unreadable", `${file} ${bytes.detail}.`);
}
function placeOfFile(file) {
  return { file, folder: isSkillFileName(path.basename(file)) ? path.dirname(file) : void 0 };
}
function placeOfNamedFile(file, home) {
  const { folder } = placeOfFile(file);
  if (!folder || path.basename(path.dirname(folder)) === "skills") return { file, folder };
  const { name } = parseFrontmatter(decodeText(bytesOf(file))).fields;
  const isOwn = typeof name === "string" ? kebabCase(name) === kebabCase(path.basename(folder)) : !isInside(home, path.dirname(folder));
  return { file, folder: isOwn ? folder : void 0 };
}
function alone({ file }) {
  const hasNeighbours = isSkillFileName(path.basename(file)) && entriesOf(path.dirname(file)).length > 1;
  const message = `Only ${file} itself is taken. To take the files beside it, name its folder.`;
  return {
    files: [{ from: file, name: SKILL_FILE, mode: 420 }],
    warnings: hasNeighbours ? [{ code: "left-out", message }] : []
  };
}
var modeOf = ({ mode }) => mode & 64 ? 493 : 420;
function filesIn(top, main) {
  const files = [];
  const left = [];
  const queue = [{ folder: top, prefix: "", above: [realPath(top)] }];
  for (const { folder, prefix, above } of queue) {
    const listed = listFolder(folder);
    if (!listed.ok) throw new InputError("unreadable", `${folder} ${listed.detail}.`);
    for (const entry of listed.value) {
      if (CLUTTER.test(entry.name) || folder === top && NOT_THE_SKILLS.test(entry.name)) continue;
      const [from, name] = [path.join(folder, entry.name), prefix + entry.name];
      const [stats, real] = [inspect(from), realPath(from)];
      const isOwn = from === main || isInside(real, realPath(top)) && !above.includes(real);
      if (!stats.ok || !isOwn) left.push(`${name} (a link that leads out of it, or nowhere)`);
      else if (stats.value.isDirectory()) queue.push({ folder: from, prefix: `${name}/`, above: [...above, real] });
      else if (!stats.value.isFile()) left.push(`${name} (not a file)`);
      else if (isEnvFile(from) || isEnvFile(real)) left.push(`${name} (may hold secrets)`);
      else files.push({ from, name: from === main ? SKILL_FILE : name, mode: modeOf(stats.value) });
    }
    if (files.length + queue.length > MAX_FILES)
      throw new InputError("too-large", `${top} has over ${MAX_FILES.toLocaleString("en")} files. Is it one skill?`);
  }
  const message = `Left out of ${path.basename(top)}: ${nameSome(left.sort(), 6)}.`;
  return {
    files: files.sort((a, b) => a.name < b.name ? -1 : 1),
    warnings: left.length > 0 ? [{ code: "left-out", message }] : []
  };
}
function folderName({ file, folder }, { fields }) {
  const stated = typeof fields.name === "string" && isKebabCase(fields.name) ? fields.name : void 0;
  const own = isSkillFileName(path.basename(file)) || folder ? path.basename(path.dirname(file)) : path.parse(file).name;
  const name = folder && /^[a-z][\w-]*$/i.test(own) ? own : stated ?? kebabCase(own);
  if (name) return name;
  throw new InputError(
    "bad-name",
    `${folder ?? file} needs a name of a-z, 0-9 and hyphens. Rename it, or give it a "name".`
  );
}
function readSkill(place) {
  const text2 = decodeText(bytesOf(place.file));
  if (text2.trim() === "")
    throw new InputError("empty-skill", `${place.file} is empty. upskill publishes skills, and does not write them.`);
  const frontmatter = parseFrontmatter(text2.replace(/\r\n?/g, "\n"));
  const contents = place.folder ? filesIn(place.folder, place.file) : alone(place);
  return { ...place, name: folderName(place, frontmatter), frontmatter, ...contents };
}

// src/cli/publish/targets.ts
import path2 from "node:path";
var COMMANDS = ["status", "scaffold", "init", "github", "bump", "release", "check", "entry", "pack"];
function pathOf(given, { cwd, home }) {
  return path2.resolve(cwd, expandHome(given, home));
}
function placesAt(target, home) {
  const stats = inspect(target);
  if (!stats.ok) throw new InputError("unreadable", `${target} ${stats.detail}.`);
  if (stats.value.isFile() && /\.(md|markdown)$/i.test(target)) return [placeOfNamedFile(target, home)];
  const files = findSkillFiles(target);
  if (files.length > 0) return files.map(placeOfFile);
  throw new InputError("not-a-skill", `${target} is not a skill: give a Markdown file, or a folder with a SKILL.md.`);
}
function installedPlace(name, context, preferred) {
  const library = readLibrary(context);
  const all = uniqueBy(lookUpName(name, library)?.skills ?? [], (skill2) => realPath(skill2.path)).filter(
    ({ inlineText }) => !inlineText
  );
  const inUse = all.filter(({ status }) => status !== "shadowed" && status !== "ignored");
  const [skill, ...others] = [all.filter(({ source }) => source === preferred), inUse].find((some) => some.length > 0) ?? all;
  if (!skill) {
    const commands = nearNames(
      name,
      COMMANDS.map((command) => ({ label: `upskill publish ${command}`, names: [command] }))
    );
    throw notFound("skill or file", name, [...suggestNames(name, library), ...commands]);
  }
  if (others.length > 0) {
    const paths = [skill, ...others].map((one) => one.path);
    throw new InputError("ambiguous", `Several skills are named ${name}: ${nameSome(paths)}. Give the path of one.`, {
      suggestions: paths
    });
  }
  const isMisnamed = skill.reason?.code === "wrong-file-name";
  return {
    ...placeOfFile(skill.path),
    ...isMisnamed && { folder: path2.dirname(skill.path) },
    plugin: skill.plugin?.id
  };
}
function findSkills(queries, context, preferred) {
  const places = queries.flatMap((query) => {
    const target = pathOf(query, context);
    const isBare = !/[\\/]|\.(md|markdown)$|^\.+$/i.test(query);
    if (!isBare) return placesAt(target, context.home);
    const own = entryExists(target) ? findSkillFiles(target) : [];
    if (own.some((file) => path2.dirname(file) === target)) return placesAt(target, context.home);
    try {
      return [installedPlace(query, context, preferred)];
    } catch (error) {
      if (entryExists(target) && error instanceof InputError && error.code === "not-found")
        return placesAt(target, context.home);
      throw error;
    }
  });
  return uniqueBy(places, ({ file }) => realPath(file));
}
async function findUnit(options, context) {
  const project = requireProject(context.cwd, context.home);
  const units = chooseUnits(project, context.cwd, options.plugin);
  const name = units.length > 1 && canAsk(options, context) ? await askChoice(
    "Which plugin?",
    units.map((unit) => [unit.name, unit.name])
  ) : options.plugin;
  return [project, chooseUnit(project, context.cwd, name)];
}

export {
  canAsk,
  askText,
  askChoice,
  bytesOf,
  placeOfFile,
  readSkill,
  pathOf,
  findSkills,
  findUnit
};
