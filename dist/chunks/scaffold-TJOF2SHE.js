import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  readState,
  updateState
} from "./chunk-PFGMJLM7.js";
import "./chunk-RFGOKIHS.js";
import {
  LICENCE_FILE,
  checkLicence,
  checkName,
  hasFile,
  parseAuthor,
  statedDetails,
  suggestedDetails,
  suggestedName
} from "./chunk-CWRSU5HP.js";
import {
  defaultOut,
  findSite,
  holdsSkills,
  isInClaudeFolder,
  requireRoomForSkills
} from "./chunk-FDQD4U2U.js";
import {
  FIRST_VERSION,
  NOTES_FILE,
  notesFilesIn,
  notesPlace,
  openingNotes,
  withSection
} from "./chunk-HRI6NY2B.js";
import {
  askChoice,
  askText,
  bytesOf,
  canAsk,
  findSkills,
  pathOf,
  readSkill
} from "./chunk-FHMXWELA.js";
import {
  kebabCase,
  marketplaceNameFor,
  whyNotName
} from "./chunk-E6TNBXTT.js";
import "./chunk-CM3QKZV3.js";
import "./chunk-YS7ZBBTQ.js";
import "./chunk-GMMU3CL6.js";
import {
  GITIGNORE,
  installAddress,
  readme
} from "./chunk-G5QMRRLU.js";
import {
  LICENCES,
  NO_LICENCE,
  licenceText
} from "./chunk-RIGC4IYW.js";
import {
  oneLine
} from "./chunk-XM5BNE7D.js";
import {
  findRemote
} from "./chunk-CVYGO6XW.js";
import "./chunk-OGSFCFFK.js";
import {
  Repository,
  editableText,
  jsonFile,
  withEntry,
  withKey
} from "./chunk-KFMHKIDM.js";
import {
  cataloguePath,
  declared,
  findProject,
  pluginAround,
  relativePath,
  skillsOf
} from "./chunk-NCZD4K7Y.js";
import {
  serverOf
} from "./chunk-BLJTNCXU.js";
import "./chunk-RY7Y2O7C.js";
import "./chunk-TOGLSKQO.js";
import "./chunk-NHWU2VTO.js";
import "./chunk-MTYJRTUM.js";
import "./chunk-NDTHFLBU.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-A2BUAC3G.js";
import {
  writeAtomically
} from "./chunk-WUESQAXZ.js";
import {
  changing
} from "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import "./chunk-OW3VCNUS.js";
import "./chunk-CTRT6OSS.js";
import "./chunk-TJTDJQPZ.js";
import "./chunk-XPFLA67H.js";
import "./chunk-H3RDRUZQ.js";
import "./chunk-WUODKI54.js";
import "./chunk-A3DTQTDI.js";
import "./chunk-PS4NGPFR.js";
import {
  parseSkillFile
} from "./chunk-DHVF66TW.js";
import "./chunk-YDGTM2NF.js";
import "./chunk-UXY46KUK.js";
import "./chunk-NB7MTP3R.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-TGESBHEZ.js";
import "./chunk-NICX5GFM.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-M27XTRBH.js";
import "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import {
  manifestPath
} from "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import {
  locate
} from "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import {
  asArray,
  asString
} from "./chunk-R3EWG3YX.js";
import {
  printable
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import {
  groupBy
} from "./chunk-7PLEZ5S6.js";
import {
  commandFor,
  count
} from "./chunk-XZBMLAFI.js";
import {
  ancestry,
  entriesOf,
  entryExists,
  exists,
  isInside,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/cli/publish/scaffold.ts
import path3 from "node:path";

// src/publisher/scaffold/scaffold.ts
import path2 from "node:path";

// src/publisher/scaffold/copies.ts
import fs from "node:fs";
import path from "node:path";
function removeOriginal({ file, folder, files }) {
  const own = folder ?? file;
  if (!folder || fs.lstatSync(own).isSymbolicLink()) {
    fs.rmSync(own);
    return;
  }
  const lastIfMain = files.toSorted((a, b) => Number(a.from === file) - Number(b.from === file));
  for (const { from } of lastIfMain) fs.rmSync(from, { force: true });
  const folders = new Set(
    files.flatMap(({ from }) => ancestry(path.dirname(from)).filter((one) => isInside(one, folder)))
  );
  for (const one of [...folders].sort((a, b) => b.length - a.length)) {
    if (!entryExists(one)) continue;
    if (fs.lstatSync(one).isSymbolicLink()) fs.rmSync(one);
    else if (entriesOf(one).length === 0) fs.rmdirSync(one);
  }
}
function planCopies(all, root, moves) {
  const destination = ({ name }) => path.join(root, "skills", name);
  for (const [name, [first, second]] of groupBy(all, (skill) => skill.name.toLowerCase()))
    if (second)
      throw new InputError("name-taken", `Two skills would be named ${name}: ${first.file} and ${second.file}.`);
  const installed = moves && all.find(({ plugin }) => plugin);
  if (installed)
    throw new InputError(
      "usage",
      `${installed.name} is part of the installed plugin ${installed.plugin}, so it can only be copied.`
    );
  const skills = all.filter((skill) => realPath(skill.folder ?? skill.file) !== realPath(destination(skill)));
  const copies = skills.map((skill) => {
    const files = skill.files.map((file) => ({ ...file, to: path.join(destination(skill), file.name) }));
    const clash = files.find(({ from, to }) => entryExists(to) && !bytesOf(from).equals(bytesOf(to)));
    if (clash)
      throw new InputError(
        "would-overwrite",
        `${clash.to} exists, and differs from ${clash.from}. upskill never overwrites a skill: copy the change yourself, or choose another --out.`
      );
    return { skill, missing: files.filter(({ to }) => !entryExists(to)) };
  });
  const copySteps = copies.filter(({ missing: missing2 }) => missing2.length > 0).map(
    ({ skill, missing: missing2 }) => ({
      action: "copy",
      target: destination(skill),
      detail: `${count(missing2.length, "file")} from ${skill.folder ?? skill.file}`
    })
  );
  const moved = moves ? skills : [];
  return {
    steps: [
      ...copySteps,
      ...moved.map(
        ({ file, folder }) => ({ action: "remove", target: folder ?? file, detail: "once it is copied" })
      )
    ],
    copy() {
      for (const { from, to, mode } of copies.flatMap(({ missing: missing2 }) => missing2))
        writeAtomically(to, bytesOf(from), mode);
    },
    removeOriginals() {
      for (const skill of moved) changing(skill.folder ?? skill.file, () => removeOriginal(skill));
    }
  };
}

// src/publisher/scaffold/manifests.ts
function pluginManifest({ root, unit }, { hasWatermark, ...facts }) {
  const listsComponents = unit?.entry?.strict === false || asArray(unit?.entry?.skills).length > 0;
  if (unit && !unit.manifest && listsComponents) return [];
  const file = manifestPath(root);
  const { name, description, author, license } = facts;
  const metadata = hasWatermark ? { "maintained-with": "upskill" } : void 0;
  const version = (unit && declared(unit, "version")) ?? FIRST_VERSION;
  const wanted = { name, version, description, author, license, metadata };
  if (!unit?.manifest) return [{ file, text: jsonFile(wanted) }];
  const gaps = Object.keys(wanted).filter((key) => wanted[key] !== void 0 && unit.manifest?.[key] === void 0);
  const text = gaps.reduce((edited, key) => withKey(edited, [], key, wanted[key]), editableText(file));
  return gaps.length > 0 ? [{ file, text, added: gaps.join(", ") }] : [];
}
function marketplaceNameAt({ project }, pluginName) {
  const catalogue = project.marketplace?.catalogue;
  return catalogue?.ok ? catalogue.value.name : marketplaceNameFor(pluginName);
}
function marketplaceManifest(site, { name, description, author }) {
  const { root, project, unit } = site;
  if (unit?.entry) return [];
  const file = cataloguePath(project.root);
  const entry = { name, source: `./${relativePath(project.root, root)}`, description };
  const catalogue = project.marketplace?.catalogue;
  if (!catalogue?.ok)
    return [
      { file, text: jsonFile({ name: marketplaceNameAt(site, name), description, owner: author, plugins: [entry] }) }
    ];
  if (catalogue.value.entries.has(name))
    throw new InputError("name-taken", `${file} lists another plugin as ${name}. Give this one another --name.`);
  return [{ file, text: withEntry(editableText(file), entry), added: `an entry for ${name}` }];
}
function manifestsFor(site, facts) {
  return [...pluginManifest(site, facts), ...marketplaceManifest(site, facts)];
}

// src/publisher/scaffold/scaffold.ts
async function addressOf({ project }, context) {
  if (!exists(path2.join(project.root, ".git"))) return void 0;
  const remote = await findRemote(new Repository(project.root, context), serverOf(context.env));
  return remote && installAddress(remote.url, remote.slug);
}
function skillsToList({ site, skills, details: { name } }) {
  const present = skillsOf(site.unit ?? { name, root: site.root }).filter(({ verdict }) => !verdict);
  const all = new Map([
    ...present.map(({ id, file }) => [id, file?.description]),
    ...skills.map((skill) => [`${name}:${skill.name}`, asString(skill.frontmatter.fields.description)])
  ]);
  return [...all].map(([command, description]) => ({ command, description }));
}
function readingWarnings({ name, file }, root) {
  const read = parseSkillFile(bytesOf(file));
  const faults = read.ok ? read.value.losses.map(({ message }) => message) : [`It ${read.detail}.`];
  if (read.ok && !read.value.description && faults.length === 0) faults.push("It has no description.");
  const next = commandFor("upskill doctor", path2.join(root, "skills", name));
  return faults.slice(0, 1).map((fault) => ({ code: "skill-fault", message: `${name}: ${fault} Afterwards, run: ${next}` }));
}
async function documentsFor(request, warnings, context) {
  const { site, details, hasWatermark } = request;
  const { root, project, unit } = site;
  const { name, description, license: licence } = details;
  const documents = [];
  const add = (folder, fileName, text) => void documents.push({ file: path2.join(folder, fileName), text });
  if (!hasFile([root], /^readme(\.|$)/i)) {
    const [marketplace, address] = [marketplaceNameAt(site, name), await addressOf(site, context)];
    add(
      root,
      "README.md",
      readme({ name, description, marketplace, address, skills: skillsToList(request), licence, hasWatermark })
    );
  }
  const notes = unit ? notesPlace(project, unit) : { file: notesFilesIn(root)[0] ?? path2.join(root, NOTES_FILE), prefix: "" };
  if (!entryExists(notes.file)) {
    const version = unit?.version ?? FIRST_VERSION;
    const draft = openingNotes(version);
    add(root, NOTES_FILE, withSection(void 0, { version, prefix: notes.prefix, draft, now: context.now() }));
  }
  if (licence && !hasFile([root], LICENCE_FILE)) {
    const text = licenceText(licence, parseAuthor(details.author).name, context.now());
    if (text) add(root, "LICENSE", text);
    else warnings.push({ code: "no-license-text", message: `upskill has no text for ${licence}. Add a LICENSE file.` });
  }
  if (!entryExists(path2.join(project.root, ".gitignore"))) add(project.root, ".gitignore", GITIGNORE);
  return documents;
}
async function planScaffold(request, context) {
  const { site, skills, details, moves, hasWatermark } = request;
  const { name, license } = details;
  requireRoomForSkills(site, skills);
  if (skills.length > 0 && site.unit?.entry?.skills !== void 0 && !site.unit.manifest)
    throw new InputError(
      "bad-folder",
      `The entry of ${name} lists its skills one by one. Add it there yourself, or give a new --name.`
    );
  const copying = planCopies(skills, site.root, moves);
  const warnings = skills.flatMap((skill) => [...skill.warnings, ...readingWarnings(skill, site.root)]);
  const facts = {
    name,
    description: oneLine(details.description, 1024),
    author: parseAuthor(details.author),
    license,
    hasWatermark
  };
  const files = [...manifestsFor(site, facts), ...await documentsFor(request, warnings, context)];
  const fileSteps = files.map(
    ({ file, added }) => ({
      action: added ? "edit" : "create",
      target: file,
      detail: added ? `add ${added}` : path2.basename(file) === "LICENSE" ? license : void 0
    })
  );
  const steps = [...fileSteps, ...copying.steps];
  const version = site.unit?.version ?? FIRST_VERSION;
  return {
    title: `${site.unit ? "Complete" : "Make"} the plugin ${name} ${version} in ${site.root}`,
    root: site.project.root,
    steps,
    warnings,
    fields: {
      plugin: name,
      version,
      path: site.root,
      marketplace: marketplaceNameAt(site, name),
      skills: skills.map((skill) => skill.name)
    },
    outcome: steps.length > 0 ? `${name} is scaffolded. To try it: ${commandFor("upskill try", site.root)}` : `${name} lacks nothing.`,
    async apply() {
      copying.copy();
      for (const { file, text } of files) writeAtomically(file, text);
      copying.removeOriginals();
    }
  };
}

// src/cli/publish/scaffold.ts
function missing(flag, what) {
  return new InputError("missing-flag", `The plugin needs ${what}. Give it with --${flag}.`, { flag });
}
function folderToComplete(folder, config, { home }) {
  if (isInClaudeFolder(folder, config) || folder === realPath(home)) return void 0;
  const project = findProject(folder, home);
  const around = project && pluginAround(project, folder);
  const isPartOfIt = around !== void 0 && path3.relative(around, folder).split(path3.sep).includes("skills");
  return holdsSkills(folder) && !isPartOfIt ? folder : around;
}
async function skillsToCopy(queries, isInPlace, options, context) {
  if (queries.length > 0 || isInPlace) return findSkills(queries, context).map(readSkill);
  if (hasFile([context.cwd], /^skill\.md$/i)) return findSkills(["."], context).map(readSkill);
  if (!canAsk(options, context))
    throw new InputError(
      "missing-skill",
      "There is no skill here. Name one: a Markdown file, a folder, or an installed skill."
    );
  const whyNot = (answer) => {
    try {
      findSkills([answer], context);
      return void 0;
    } catch (error) {
      if (error instanceof InputError) return printable(error.message);
      throw error;
    }
  };
  return findSkills(
    [await askText("Which skill? A file, a folder or an installed name", void 0, whyNot)],
    context
  ).map(readSkill);
}
async function chooseSite(skills, out, config, options, context) {
  const suggestion = kebabCase(suggestedName(skills, out) ?? "") || void 0;
  const siteFor = (folder2, name2) => findSite(folder2, name2, suggestion ?? "plugin", config, context);
  const folder = out ?? defaultOut(skills, options.name ?? suggestion ?? "plugin", config, context);
  const isPlugin = options.name === void 0 || findProject(folder, context.home)?.units.some(({ name: name2 }) => name2 === options.name);
  if (!isPlugin) checkName(options.name ?? "");
  const site = siteFor(folder, options.name);
  const stated = statedDetails(site).name;
  if (stated) return [site, stated];
  const asks = canAsk(options, context);
  const name = options.name ?? (asks ? await askText("The plugin's name", suggestion, whyNotName) : suggestion);
  if (!name) throw missing("name", "a name");
  const proposed = out ?? defaultOut(skills, checkName(name), config, context);
  const chosen = out === void 0 && asks ? pathOf(await askText("Its folder", proposed), context) : proposed;
  return [siteFor(chosen, checkName(name)), name];
}
async function gatherDetails(site, skills, options, context) {
  const [stated, suggested] = [statedDetails(site), await suggestedDetails(site, skills, context)];
  const asks = canAsk(options, context);
  const textFor = async (key, question, what) => {
    const value = stated[key] || options[key]?.trim() || (asks ? await askText(question, suggested[key]) : suggested[key]);
    if (!value) throw missing(key, what);
    return value;
  };
  const given = { ...options, license: options.license === void 0 ? void 0 : checkLicence(options.license) };
  const description = await textFor(
    "description",
    "One line about it",
    "a description, and none can be read from the skill"
  );
  const author = await textFor("author", "Its author", "an author, and git has no user.name");
  const warnings = ["description", "author", "license"].filter((key) => stated[key] && given[key] && !given[key].startsWith(stated[key])).map((key) => ({ code: "flag-unused", message: `The plugin has its ${key} already, so --${key} is not used.` }));
  let license = stated.license ?? given.license;
  if (!license && !hasFile([site.root, site.project.root], LICENCE_FILE)) {
    const choices = LICENCES.map((id) => [id, id === NO_LICENCE ? "None: all rights reserved" : id]);
    license = asks ? await askChoice("Its licence", choices, suggested.license ?? NO_LICENCE) : suggested.license;
    if (!license) throw missing("license", "a licence that fits the skill's own terms");
    const message = `No --license was given, so it is ${license}. To reserve all rights, give --license none.`;
    if (!asks) warnings.push({ code: "default-license", message });
  }
  return { details: { description, author, license }, warnings };
}
async function scaffoldPlan(queries, options, context) {
  const { config } = locate(context, context.env);
  const given = options.out === void 0 ? void 0 : pathOf(options.out, context);
  const inPlace = queries.length === 0 ? folderToComplete(given ?? context.cwd, config, context) : void 0;
  const skills = await skillsToCopy(queries, inPlace !== void 0, options, context);
  const [site, name] = await chooseSite(
    skills,
    inPlace ?? given,
    config,
    { ...options, name: options.name ?? options.plugin },
    context
  );
  if (skills.length === 0 && !site.unit && !holdsSkills(site.root))
    throw new InputError(
      "missing-skill",
      `Name a skill to make a plugin of, or with --name, a plugin of ${site.project.root} to complete.`
    );
  const { details, warnings } = await gatherDetails(site, skills, options, context);
  const remembered = readState(config).state.watermark.enabled;
  const hasWatermark = options.watermark ?? remembered;
  const plan = await planScaffold(
    { site, skills, details: { ...details, name }, moves: options.move ?? false, hasWatermark },
    context
  );
  const remembers = hasWatermark !== remembered;
  const step = {
    action: "edit",
    target: readState(config).file,
    detail: `remember watermark.enabled: ${hasWatermark}`
  };
  return {
    ...plan,
    steps: [...plan.steps, ...remembers ? [step] : []],
    warnings: [...warnings, ...plan.warnings],
    async apply() {
      const saved = remembers ? updateState(config, (state) => Object.assign(state.watermark, { enabled: hasWatermark })) : void 0;
      if (saved?.notice) context.stderr.write(`upskill: ${printable(saved.notice)}
`);
      await plan.apply();
    }
  };
}
export {
  scaffoldPlan
};
