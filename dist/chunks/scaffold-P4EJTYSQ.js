'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  scaffoldPlan: () => scaffoldPlan
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PVQGA2GB = require("./chunk-PVQGA2GB.js");
var import_chunk_PD6LMGOJ = require("./chunk-PD6LMGOJ.js");
var import_chunk_WBW2DRDF = require("./chunk-WBW2DRDF.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_G72VMK4I = require("./chunk-G72VMK4I.js");
var import_chunk_7N2VBM7J = require("./chunk-7N2VBM7J.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_XSAAJVYB = require("./chunk-XSAAJVYB.js");
var import_chunk_KIXRXSQ6 = require("./chunk-KIXRXSQ6.js");
var import_chunk_W7JU7GGX = require("./chunk-W7JU7GGX.js");
var import_chunk_W4JE5UDF = require("./chunk-W4JE5UDF.js");
var import_chunk_TTHNLH3T = require("./chunk-TTHNLH3T.js");
var import_chunk_QIFMZI5W = require("./chunk-QIFMZI5W.js");
var import_chunk_RO3WBNEO = require("./chunk-RO3WBNEO.js");
var import_chunk_EKVH55VE = require("./chunk-EKVH55VE.js");
var import_chunk_WLB7TDVV = require("./chunk-WLB7TDVV.js");
var import_chunk_OA5PPXL7 = require("./chunk-OA5PPXL7.js");
var import_chunk_SX3HQCIA = require("./chunk-SX3HQCIA.js");
var import_chunk_2TVU6L6B = require("./chunk-2TVU6L6B.js");
var import_chunk_MZB7UMRG = require("./chunk-MZB7UMRG.js");
var import_chunk_XCFDLAOS = require("./chunk-XCFDLAOS.js");
var import_chunk_D5MISMZ3 = require("./chunk-D5MISMZ3.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_PT72OIGX = require("./chunk-PT72OIGX.js");
var import_chunk_7JX3VTC6 = require("./chunk-7JX3VTC6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_NINLXZZB = require("./chunk-NINLXZZB.js");
var import_chunk_ORCQ7OLQ = require("./chunk-ORCQ7OLQ.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var import_node_path2 = __toESM(require("node:path"));
var import_node_fs = __toESM(require("node:fs"));
var import_node_path3 = __toESM(require("node:path"));
function removeOriginal({ file, folder, files }) {
  const own = folder ?? file;
  if (!folder || import_node_fs.default.lstatSync(own).isSymbolicLink()) {
    import_node_fs.default.rmSync(own);
    return;
  }
  const lastIfMain = files.toSorted((a, b) => Number(a.from === file) - Number(b.from === file));
  for (const { from } of lastIfMain) import_node_fs.default.rmSync(from, { force: true });
  const folders = new Set(
    files.flatMap(({ from }) => (0, import_chunk_ORCQ7OLQ.ancestry)(import_node_path3.default.dirname(from)).filter((one) => (0, import_chunk_ORCQ7OLQ.isInside)(one, folder)))
  );
  for (const one of [...folders].sort((a, b) => b.length - a.length)) {
    if (!(0, import_chunk_ORCQ7OLQ.entryExists)(one)) continue;
    if (import_node_fs.default.lstatSync(one).isSymbolicLink()) import_node_fs.default.rmSync(one);
    else if ((0, import_chunk_ORCQ7OLQ.entriesOf)(one).length === 0) import_node_fs.default.rmdirSync(one);
  }
}
function planCopies(all, root, moves) {
  const destination = ({ name }) => import_node_path3.default.join(root, "skills", name);
  for (const [name, [first, second]] of (0, import_chunk_NINLXZZB.groupBy)(all, (skill) => skill.name.toLowerCase()))
    if (second)
      throw new import_chunk_ORCQ7OLQ.InputError("name-taken", `Two skills would be named ${name}: ${first.file} and ${second.file}.`);
  const installed = moves && all.find(({ plugin }) => plugin);
  if (installed)
    throw new import_chunk_ORCQ7OLQ.InputError(
      "usage",
      `${installed.name} is part of the installed plugin ${installed.plugin}, so it can only be copied.`
    );
  const skills = all.filter((skill) => (0, import_chunk_ORCQ7OLQ.realPath)(skill.folder ?? skill.file) !== (0, import_chunk_ORCQ7OLQ.realPath)(destination(skill)));
  const copies = skills.map((skill) => {
    const files = skill.files.map((file) => ({ ...file, to: import_node_path3.default.join(destination(skill), file.name) }));
    const clash = files.find(({ from, to }) => (0, import_chunk_ORCQ7OLQ.entryExists)(to) && !(0, import_chunk_WBW2DRDF.bytesOf)(from).equals((0, import_chunk_WBW2DRDF.bytesOf)(to)));
    if (clash)
      throw new import_chunk_ORCQ7OLQ.InputError(
        "would-overwrite",
        `${clash.to} exists, and differs from ${clash.from}. upskill never overwrites a skill: copy the change yourself, or choose another --out.`
      );
    return { skill, missing: files.filter(({ to }) => !(0, import_chunk_ORCQ7OLQ.entryExists)(to)) };
  });
  const copySteps = copies.filter(({ missing: missing2 }) => missing2.length > 0).map(
    ({ skill, missing: missing2 }) => ({
      action: "copy",
      target: destination(skill),
      detail: `${(0, import_chunk_NINLXZZB.count)(missing2.length, "file")} from ${skill.folder ?? skill.file}`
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
        (0, import_chunk_D5MISMZ3.writeAtomically)(to, (0, import_chunk_WBW2DRDF.bytesOf)(from), mode);
    },
    removeOriginals() {
      for (const skill of moved) (0, import_chunk_ORCQ7OLQ.changing)(skill.folder ?? skill.file, () => removeOriginal(skill));
    }
  };
}
function pluginManifest({ root, unit }, { hasWatermark, ...facts }) {
  const listsComponents = unit?.entry?.strict === false || (0, import_chunk_NINLXZZB.asArray)(unit?.entry?.skills).length > 0;
  if (unit && !unit.manifest && listsComponents) return [];
  const file = (0, import_chunk_NINLXZZB.manifestPath)(root);
  const { name, description, author, license } = facts;
  const metadata = hasWatermark ? { "maintained-with": "upskill" } : void 0;
  const version = (unit && (0, import_chunk_WLB7TDVV.declared)(unit, "version")) ?? import_chunk_KIXRXSQ6.FIRST_VERSION;
  const wanted = { name, version, description, author, license, metadata };
  if (!unit?.manifest) return [{ file, text: (0, import_chunk_EKVH55VE.jsonFile)(wanted) }];
  const gaps = Object.keys(wanted).filter((key) => wanted[key] !== void 0 && unit.manifest?.[key] === void 0);
  const text = gaps.reduce((edited, key) => (0, import_chunk_EKVH55VE.withKey)(edited, [], key, wanted[key]), (0, import_chunk_EKVH55VE.editableText)(file));
  return gaps.length > 0 ? [{ file, text, added: gaps.join(", ") }] : [];
}
function marketplaceNameAt({ project }, pluginName) {
  const catalogue = project.marketplace?.catalogue;
  return catalogue?.ok ? catalogue.value.name : (0, import_chunk_G72VMK4I.marketplaceNameFor)(pluginName);
}
function marketplaceManifest(site, { name, description, author }) {
  const { root, project, unit } = site;
  if (unit?.entry) return [];
  const file = (0, import_chunk_WLB7TDVV.cataloguePath)(project.root);
  const entry = { name, source: `./${(0, import_chunk_WLB7TDVV.relativePath)(project.root, root)}`, description };
  const catalogue = project.marketplace?.catalogue;
  if (!catalogue?.ok)
    return [
      { file, text: (0, import_chunk_EKVH55VE.jsonFile)({ name: marketplaceNameAt(site, name), description, owner: author, plugins: [entry] }) }
    ];
  if (catalogue.value.entries.has(name))
    throw new import_chunk_ORCQ7OLQ.InputError("name-taken", `${file} lists another plugin as ${name}. Give this one another --name.`);
  return [{ file, text: (0, import_chunk_EKVH55VE.withEntry)((0, import_chunk_EKVH55VE.editableText)(file), entry), added: `an entry for ${name}` }];
}
function manifestsFor(site, facts) {
  return [...pluginManifest(site, facts), ...marketplaceManifest(site, facts)];
}
var HOW_IT_IS_SAVED = ["utf-16", "not-utf-8", "bare-cr"];
async function addressOf({ project }, context) {
  if (!(0, import_chunk_ORCQ7OLQ.exists)(import_node_path2.default.join(project.root, ".git"))) return void 0;
  const remote = await (0, import_chunk_W4JE5UDF.findRemote)(new import_chunk_EKVH55VE.Repository(project.root, context), (0, import_chunk_TTHNLH3T.serverOf)(context.env));
  return remote && (0, import_chunk_7N2VBM7J.installAddress)(remote.url, remote.slug);
}
function skillsInPlace({ site, details: { name } }) {
  return (0, import_chunk_WLB7TDVV.skillsOf)(site.unit ?? { name, root: site.root }).filter(({ verdict }) => !verdict);
}
function descriptionOf({ file, path: at }) {
  if (!file?.losses.some(({ code }) => HOW_IT_IS_SAVED.includes(code))) return file?.description;
  return (0, import_chunk_NINLXZZB.asString)((0, import_chunk_WBW2DRDF.frontmatterAsWritten)((0, import_chunk_7JX3VTC6.decodeText)((0, import_chunk_WBW2DRDF.bytesOf)(at))).fields.description);
}
function skillsToList(request) {
  const {
    skills,
    details: { name }
  } = request;
  const all = new Map([
    ...skillsInPlace(request).map((skill) => [skill.id, descriptionOf(skill)]),
    ...skills.map((skill) => [`${name}:${skill.name}`, (0, import_chunk_NINLXZZB.asString)(skill.frontmatter.fields.description)])
  ]);
  return [...all].map(([command, description]) => ({ command, description }));
}
function readingWarnings({ name, file }, root) {
  const read = (0, import_chunk_NINLXZZB.parseSkillFile)((0, import_chunk_WBW2DRDF.bytesOf)(file));
  const faults = read.ok ? read.value.losses.map(({ message }) => message) : [`It ${read.detail}.`];
  if (read.ok && !read.value.description && faults.length === 0) faults.push("It has no description.");
  const next = (0, import_chunk_NINLXZZB.commandFor)("upskill doctor", import_node_path2.default.join(root, "skills", name));
  return faults.slice(0, 1).map((fault) => ({ code: "skill-fault", message: `${name}: ${fault} Afterwards, run: ${next}` }));
}
async function documentsFor(request, warnings, context) {
  const { site, details, hasWatermark } = request;
  const { root, project, unit } = site;
  const { name, description, license: licence } = details;
  const documents = [];
  const add = (folder, fileName, text) => void documents.push({ file: import_node_path2.default.join(folder, fileName), text });
  if (!(0, import_chunk_PVQGA2GB.hasFile)([root], /^readme(\.|$)/i)) {
    const [marketplace, address] = [marketplaceNameAt(site, name), await addressOf(site, context)];
    add(
      root,
      "README.md",
      (0, import_chunk_7N2VBM7J.readme)({ name, description, marketplace, address, skills: skillsToList(request), licence, hasWatermark })
    );
  }
  const notes = unit ? (0, import_chunk_KIXRXSQ6.notesPlace)(project, unit) : { file: (0, import_chunk_KIXRXSQ6.notesFilesIn)(root)[0] ?? import_node_path2.default.join(root, import_chunk_KIXRXSQ6.NOTES_FILE), prefix: "" };
  if (!(0, import_chunk_ORCQ7OLQ.entryExists)(notes.file)) {
    const version = unit?.version ?? import_chunk_KIXRXSQ6.FIRST_VERSION;
    const draft = (0, import_chunk_KIXRXSQ6.openingNotes)(version);
    add(root, import_chunk_KIXRXSQ6.NOTES_FILE, (0, import_chunk_KIXRXSQ6.withSection)(void 0, { version, prefix: notes.prefix, draft, now: context.now() }));
  }
  if (licence && !(0, import_chunk_PVQGA2GB.hasFile)([root], import_chunk_PVQGA2GB.LICENCE_FILE)) {
    const text = (0, import_chunk_XSQXWMYL.licenceText)(licence, (0, import_chunk_PVQGA2GB.parseAuthor)(details.author).name, context.now());
    if (text) add(root, "LICENSE", text);
    else warnings.push({ code: "no-license-text", message: `upskill has no text for ${licence}. Add a LICENSE file.` });
  }
  if (!(0, import_chunk_ORCQ7OLQ.entryExists)(import_node_path2.default.join(project.root, ".gitignore"))) add(project.root, ".gitignore", import_chunk_7N2VBM7J.GITIGNORE);
  return documents;
}
async function planScaffold(request, context) {
  const { site, skills, details, moves, hasWatermark } = request;
  const { name, license } = details;
  (0, import_chunk_PD6LMGOJ.requireRoomForSkills)(site, skills);
  if (skills.length > 0 && site.unit?.entry?.skills !== void 0 && !site.unit.manifest)
    throw new import_chunk_ORCQ7OLQ.InputError(
      "bad-folder",
      `The entry of ${name} lists its skills one by one. Add it there yourself, or give a new --name.`
    );
  const copying = planCopies(skills, site.root, moves);
  const warnings = skills.flatMap((skill) => [...skill.warnings, ...readingWarnings(skill, site.root)]);
  for (const { id, path: at, file } of skillsInPlace(request)) {
    const loss = file?.losses.find(({ code }) => HOW_IT_IS_SAVED.includes(code));
    if (loss)
      warnings.push({ code: "skill-fault", message: `${id}: ${loss.message} Run: ${(0, import_chunk_NINLXZZB.commandFor)("upskill fix", at)}` });
  }
  const facts = {
    name,
    description: (0, import_chunk_XSAAJVYB.oneLine)(details.description, 1024),
    author: (0, import_chunk_PVQGA2GB.parseAuthor)(details.author),
    license,
    hasWatermark
  };
  const files = [...manifestsFor(site, facts), ...await documentsFor(request, warnings, context)];
  const fileSteps = files.map(
    ({ file, added }) => ({
      action: added ? "edit" : "create",
      target: file,
      detail: added ? `add ${added}` : import_node_path2.default.basename(file) === "LICENSE" ? license : void 0
    })
  );
  const steps = [...fileSteps, ...copying.steps];
  const version = site.unit?.version ?? import_chunk_KIXRXSQ6.FIRST_VERSION;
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
    outcome: steps.length > 0 ? `${name} is scaffolded. To try it: ${(0, import_chunk_NINLXZZB.commandFor)("upskill try", site.root)}` : `${name} lacks nothing.`,
    async apply() {
      copying.copy();
      for (const { file, text } of files) (0, import_chunk_D5MISMZ3.writeAtomically)(file, text);
      copying.removeOriginals();
    }
  };
}
function missing(flag, what) {
  return new import_chunk_ORCQ7OLQ.InputError("missing-flag", `The plugin needs ${what}. Give it with --${flag}.`, { flag });
}
function folderToComplete(folder, config, { home }) {
  if ((0, import_chunk_PD6LMGOJ.isInClaudeFolder)(folder, config) || folder === (0, import_chunk_ORCQ7OLQ.realPath)(home)) return void 0;
  const project = (0, import_chunk_WLB7TDVV.findProject)(folder, home);
  const around = project && (0, import_chunk_WLB7TDVV.pluginAround)(project, folder);
  const isPartOfIt = around !== void 0 && import_node_path.default.relative(around, folder).split(import_node_path.default.sep).includes("skills");
  return (0, import_chunk_PD6LMGOJ.holdsSkills)(folder) && !isPartOfIt ? folder : around;
}
async function skillsToCopy(queries, isInPlace, options, context) {
  if (queries.length > 0 || isInPlace) return (0, import_chunk_WBW2DRDF.findSkills)(queries, context).map(import_chunk_WBW2DRDF.readSkill);
  if ((0, import_chunk_PVQGA2GB.hasFile)([context.cwd], /^skill\.md$/i)) return (0, import_chunk_WBW2DRDF.findSkills)(["."], context).map(import_chunk_WBW2DRDF.readSkill);
  if (!(0, import_chunk_WBW2DRDF.canAsk)(options, context))
    throw new import_chunk_ORCQ7OLQ.InputError(
      "missing-skill",
      "There is no skill here. Name one: a Markdown file, a folder, or an installed skill."
    );
  const whyNot = (answer) => {
    try {
      (0, import_chunk_WBW2DRDF.findSkills)([answer], context);
      return void 0;
    } catch (error) {
      if (error instanceof import_chunk_ORCQ7OLQ.InputError) return (0, import_chunk_NINLXZZB.printable)(error.message);
      throw error;
    }
  };
  return (0, import_chunk_WBW2DRDF.findSkills)(
    [await (0, import_chunk_WBW2DRDF.askText)("Which skill? A file, a folder or an installed name", void 0, whyNot)],
    context
  ).map(import_chunk_WBW2DRDF.readSkill);
}
async function chooseSite(skills, out, config, options, context) {
  const suggestion = (0, import_chunk_G72VMK4I.kebabCase)((0, import_chunk_PVQGA2GB.suggestedName)(skills, out) ?? "") || void 0;
  const siteFor = (folder2, name2) => (0, import_chunk_PD6LMGOJ.findSite)(folder2, name2, suggestion ?? "plugin", config, context);
  const folder = out ?? (0, import_chunk_PD6LMGOJ.defaultOut)(skills, options.name ?? suggestion ?? "plugin", config, context);
  const isPlugin = options.name === void 0 || (0, import_chunk_WLB7TDVV.findProject)(folder, context.home)?.units.some(({ name: name2 }) => name2 === options.name);
  if (!isPlugin) (0, import_chunk_PVQGA2GB.checkName)(options.name ?? "");
  const site = siteFor(folder, options.name);
  const stated = (0, import_chunk_PVQGA2GB.statedDetails)(site).name;
  if (stated) return [site, stated];
  const asks = (0, import_chunk_WBW2DRDF.canAsk)(options, context);
  const name = options.name ?? (asks ? await (0, import_chunk_WBW2DRDF.askText)("The plugin's name", suggestion, import_chunk_G72VMK4I.whyNotName) : suggestion);
  if (!name) throw missing("name", "a name");
  const proposed = out ?? (0, import_chunk_PD6LMGOJ.defaultOut)(skills, (0, import_chunk_PVQGA2GB.checkName)(name), config, context);
  const chosen = out === void 0 && asks ? (0, import_chunk_WBW2DRDF.pathOf)(await (0, import_chunk_WBW2DRDF.askText)("Its folder", proposed), context) : proposed;
  return [siteFor(chosen, (0, import_chunk_PVQGA2GB.checkName)(name)), name];
}
async function gatherDetails(site, skills, options, context) {
  const [stated, suggested] = [(0, import_chunk_PVQGA2GB.statedDetails)(site), await (0, import_chunk_PVQGA2GB.suggestedDetails)(site, skills, context)];
  const asks = (0, import_chunk_WBW2DRDF.canAsk)(options, context);
  const textFor = async (key, question, what) => {
    const value = stated[key] || options[key]?.trim() || (asks ? await (0, import_chunk_WBW2DRDF.askText)(question, suggested[key]) : suggested[key]);
    if (!value) throw missing(key, what);
    return value;
  };
  const given = { ...options, license: options.license === void 0 ? void 0 : (0, import_chunk_PVQGA2GB.checkLicence)(options.license) };
  const description = await textFor(
    "description",
    "One line about it",
    "a description, and none can be read from the skill"
  );
  const author = await textFor("author", "Its author", "an author, and git has no user.name");
  const warnings = ["description", "author", "license"].filter((key) => stated[key] && given[key] && !given[key].startsWith(stated[key])).map((key) => ({ code: "flag-unused", message: `The plugin has its ${key} already, so --${key} is not used.` }));
  let license = stated.license ?? given.license;
  if (!license && !(0, import_chunk_PVQGA2GB.hasFile)([site.root, site.project.root], import_chunk_PVQGA2GB.LICENCE_FILE)) {
    const choices = import_chunk_XSQXWMYL.LICENCES.map((id) => [id, id === import_chunk_XSQXWMYL.NO_LICENCE ? "None: all rights reserved" : id]);
    license = asks ? await (0, import_chunk_WBW2DRDF.askChoice)("Its licence", choices, suggested.license ?? import_chunk_XSQXWMYL.NO_LICENCE) : suggested.license;
    if (!license) throw missing("license", "a licence that fits the skill's own terms");
    const message = `No --license was given, so it is ${license}. To reserve all rights, give --license none.`;
    if (!asks) warnings.push({ code: "default-license", message });
  }
  return { details: { description, author, license }, warnings };
}
async function scaffoldPlan(queries, options, context) {
  const { config } = (0, import_chunk_ORCQ7OLQ.locate)(context, context.env);
  const given = options.out === void 0 ? void 0 : (0, import_chunk_WBW2DRDF.pathOf)(options.out, context);
  const inPlace = queries.length === 0 ? folderToComplete(given ?? context.cwd, config, context) : void 0;
  const skills = await skillsToCopy(queries, inPlace !== void 0, options, context);
  const [site, name] = await chooseSite(
    skills,
    inPlace ?? given,
    config,
    { ...options, name: options.name ?? options.plugin },
    context
  );
  if (skills.length === 0 && !site.unit && !(0, import_chunk_PD6LMGOJ.holdsSkills)(site.root))
    throw new import_chunk_ORCQ7OLQ.InputError(
      "missing-skill",
      `Name a skill to make a plugin of, or with --name, a plugin of ${site.project.root} to complete.`
    );
  const { details, warnings } = await gatherDetails(site, skills, options, context);
  const remembered = (0, import_chunk_NINLXZZB.readState)(config).state.watermark.enabled;
  const hasWatermark = options.watermark ?? remembered;
  const plan = await planScaffold(
    { site, skills, details: { ...details, name }, moves: options.move ?? false, hasWatermark },
    context
  );
  const remembers = hasWatermark !== remembered;
  const step = {
    action: "edit",
    target: (0, import_chunk_NINLXZZB.readState)(config).file,
    detail: `remember watermark.enabled: ${hasWatermark}`
  };
  return {
    ...plan,
    steps: [...plan.steps, ...remembers ? [step] : []],
    warnings: [...warnings, ...plan.warnings],
    async apply() {
      const saved = remembers ? (0, import_chunk_NINLXZZB.updateState)(config, (state) => Object.assign(state.watermark, { enabled: hasWatermark })) : void 0;
      if (saved?.notice) context.stderr.write(`upskill: ${(0, import_chunk_NINLXZZB.printable)(saved.notice)}
`);
      await plan.apply();
    }
  };
}
