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
var import_chunk_B7JM22NA = require("./chunk-B7JM22NA.js");
var import_chunk_73CG7CPT = require("./chunk-73CG7CPT.js");
var import_chunk_IIMLTE7G = require("./chunk-IIMLTE7G.js");
var import_chunk_AWSDFHPF = require("./chunk-AWSDFHPF.js");
var import_chunk_GF4IW6MM = require("./chunk-GF4IW6MM.js");
var import_chunk_7ULCWG5F = require("./chunk-7ULCWG5F.js");
var import_chunk_XSQXWMYL = require("./chunk-XSQXWMYL.js");
var import_chunk_YEA4ZS3K = require("./chunk-YEA4ZS3K.js");
var import_chunk_ZQNZWZ5M = require("./chunk-ZQNZWZ5M.js");
var import_chunk_3QRMIFDT = require("./chunk-3QRMIFDT.js");
var import_chunk_WA33EORQ = require("./chunk-WA33EORQ.js");
var import_chunk_UDUHJ6OS = require("./chunk-UDUHJ6OS.js");
var import_chunk_NSPZWASQ = require("./chunk-NSPZWASQ.js");
var import_chunk_4TJZGPC5 = require("./chunk-4TJZGPC5.js");
var import_chunk_GHAUBBLW = require("./chunk-GHAUBBLW.js");
var import_chunk_4CIELPUT = require("./chunk-4CIELPUT.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_PFHWHIR5 = require("./chunk-PFHWHIR5.js");
var import_chunk_4CZ7RTMU = require("./chunk-4CZ7RTMU.js");
var import_chunk_LXQNRXKI = require("./chunk-LXQNRXKI.js");
var import_chunk_PPDPBASI = require("./chunk-PPDPBASI.js");
var import_chunk_OUI52JEB = require("./chunk-OUI52JEB.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_6VXFVINU = require("./chunk-6VXFVINU.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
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
    files.flatMap(({ from }) => (0, import_chunk_EMXUAEY6.ancestry)(import_node_path3.default.dirname(from)).filter((one) => (0, import_chunk_EMXUAEY6.isInside)(one, folder)))
  );
  for (const one of [...folders].sort((a, b) => b.length - a.length)) {
    if (!(0, import_chunk_EMXUAEY6.entryExists)(one)) continue;
    if (import_node_fs.default.lstatSync(one).isSymbolicLink()) import_node_fs.default.rmSync(one);
    else if ((0, import_chunk_EMXUAEY6.entriesOf)(one).length === 0) import_node_fs.default.rmdirSync(one);
  }
}
function planCopies(all, root, moves) {
  const destination = ({ name }) => import_node_path3.default.join(root, "skills", name);
  for (const [name, [first, second]] of (0, import_chunk_S2DFL2IU.groupBy)(all, (skill) => skill.name.toLowerCase()))
    if (second)
      throw new import_chunk_EMXUAEY6.InputError("name-taken", `Two skills would be named ${name}: ${first.file} and ${second.file}.`);
  const installed = moves && all.find(({ plugin }) => plugin);
  if (installed)
    throw new import_chunk_EMXUAEY6.InputError(
      "usage",
      `${installed.name} is part of the installed plugin ${installed.plugin}, so it can only be copied.`
    );
  const skills = all.filter((skill) => (0, import_chunk_EMXUAEY6.realPath)(skill.folder ?? skill.file) !== (0, import_chunk_EMXUAEY6.realPath)(destination(skill)));
  const copies = skills.map((skill) => {
    const files = skill.files.map((file) => ({ ...file, to: import_node_path3.default.join(destination(skill), file.name) }));
    const clash = files.find(({ from, to }) => (0, import_chunk_EMXUAEY6.entryExists)(to) && !(0, import_chunk_IIMLTE7G.bytesOf)(from).equals((0, import_chunk_IIMLTE7G.bytesOf)(to)));
    if (clash)
      throw new import_chunk_EMXUAEY6.InputError(
        "would-overwrite",
        `${clash.to} exists, and differs from ${clash.from}. upskill never overwrites a skill: copy the change yourself, or choose another --out.`
      );
    return { skill, missing: files.filter(({ to }) => !(0, import_chunk_EMXUAEY6.entryExists)(to)) };
  });
  const copySteps = copies.filter(({ missing: missing2 }) => missing2.length > 0).map(
    ({ skill, missing: missing2 }) => ({
      action: "copy",
      target: destination(skill),
      detail: `${(0, import_chunk_S2DFL2IU.count)(missing2.length, "file")} from ${skill.folder ?? skill.file}`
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
        (0, import_chunk_RCKGSLN3.writeAtomically)(to, (0, import_chunk_IIMLTE7G.bytesOf)(from), mode);
    },
    removeOriginals() {
      for (const skill of moved) (0, import_chunk_EMXUAEY6.changing)(skill.folder ?? skill.file, () => removeOriginal(skill));
    }
  };
}
function pluginManifest({ root, unit }, { hasWatermark, ...facts }) {
  const listsComponents = unit?.entry?.strict === false || (0, import_chunk_S2DFL2IU.asArray)(unit?.entry?.skills).length > 0;
  if (unit && !unit.manifest && listsComponents) return [];
  const file = (0, import_chunk_S2DFL2IU.manifestPath)(root);
  const { name, description, author, license } = facts;
  const metadata = hasWatermark ? { "maintained-with": "upskill" } : void 0;
  const version = (unit && (0, import_chunk_XFVWG23Z.declared)(unit, "version")) ?? import_chunk_ZQNZWZ5M.FIRST_VERSION;
  const wanted = { name, version, description, author, license, metadata };
  if (!unit?.manifest) return [{ file, text: (0, import_chunk_4CIELPUT.jsonFile)(wanted) }];
  const gaps = Object.keys(wanted).filter((key) => wanted[key] !== void 0 && unit.manifest?.[key] === void 0);
  const text = gaps.reduce((edited, key) => (0, import_chunk_4CIELPUT.withKey)(edited, [], key, wanted[key]), (0, import_chunk_4CIELPUT.editableText)(file));
  return gaps.length > 0 ? [{ file, text, added: gaps.join(", ") }] : [];
}
function marketplaceNameAt({ project }, pluginName) {
  const catalogue = project.marketplace?.catalogue;
  return catalogue?.ok ? catalogue.value.name : (0, import_chunk_GF4IW6MM.marketplaceNameFor)(pluginName);
}
function marketplaceManifest(site, { name, description, author }) {
  const { root, project, unit } = site;
  if (unit?.entry) return [];
  const file = (0, import_chunk_XFVWG23Z.cataloguePath)(project.root);
  const entry = { name, source: `./${(0, import_chunk_XFVWG23Z.relativePath)(project.root, root)}`, description };
  const catalogue = project.marketplace?.catalogue;
  if (!catalogue?.ok)
    return [
      { file, text: (0, import_chunk_4CIELPUT.jsonFile)({ name: marketplaceNameAt(site, name), description, owner: author, plugins: [entry] }) }
    ];
  if (catalogue.value.entries.has(name))
    throw new import_chunk_EMXUAEY6.InputError("name-taken", `${file} lists another plugin as ${name}. Give this one another --name.`);
  return [{ file, text: (0, import_chunk_4CIELPUT.withEntry)((0, import_chunk_4CIELPUT.editableText)(file), entry), added: `an entry for ${name}` }];
}
function manifestsFor(site, facts) {
  return [...pluginManifest(site, facts), ...marketplaceManifest(site, facts)];
}
var HOW_IT_IS_SAVED = ["utf-16", "not-utf-8", "bare-cr"];
async function addressOf({ project }, context) {
  if (!(0, import_chunk_EMXUAEY6.exists)(import_node_path2.default.join(project.root, ".git"))) return void 0;
  const remote = await (0, import_chunk_UDUHJ6OS.findRemote)(new import_chunk_4CIELPUT.Repository(project.root, context), (0, import_chunk_NSPZWASQ.serverOf)(context.env));
  return remote && (0, import_chunk_7ULCWG5F.installAddress)(remote.url, remote.slug);
}
function skillsInPlace({ site, details: { name } }) {
  return (0, import_chunk_XFVWG23Z.skillsOf)(site.unit ?? { name, root: site.root }).filter(({ verdict }) => !verdict);
}
function descriptionOf({ file, path: at }) {
  if (!file?.losses.some(({ code }) => HOW_IT_IS_SAVED.includes(code))) return file?.description;
  return (0, import_chunk_S2DFL2IU.asString)((0, import_chunk_IIMLTE7G.frontmatterAsWritten)((0, import_chunk_T3OJJSGS.decodeText)((0, import_chunk_IIMLTE7G.bytesOf)(at))).fields.description);
}
function skillsToList(request) {
  const {
    skills,
    details: { name }
  } = request;
  const all = new Map([
    ...skillsInPlace(request).map((skill) => [skill.id, descriptionOf(skill)]),
    ...skills.map((skill) => [`${name}:${skill.name}`, (0, import_chunk_S2DFL2IU.asString)(skill.frontmatter.fields.description)])
  ]);
  return [...all].map(([command, description]) => ({ command, description }));
}
function readingWarnings({ name, file }, root) {
  const read = (0, import_chunk_S2DFL2IU.parseSkillFile)((0, import_chunk_IIMLTE7G.bytesOf)(file));
  const faults = read.ok ? read.value.losses.map(({ message }) => message) : [`It ${read.detail}.`];
  if (read.ok && !read.value.description && faults.length === 0) faults.push("It has no description.");
  const next = (0, import_chunk_S2DFL2IU.commandFor)("upskill doctor", import_node_path2.default.join(root, "skills", name));
  return faults.slice(0, 1).map((fault) => ({ code: "skill-fault", message: `${name}: ${fault} Afterwards, run: ${next}` }));
}
async function documentsFor(request, warnings, context) {
  const { site, details, hasWatermark } = request;
  const { root, project, unit } = site;
  const { name, description, license: licence } = details;
  const documents = [];
  const add = (folder, fileName, text) => void documents.push({ file: import_node_path2.default.join(folder, fileName), text });
  if (!(0, import_chunk_B7JM22NA.hasFile)([root], /^readme(\.|$)/i)) {
    const [marketplace, address] = [marketplaceNameAt(site, name), await addressOf(site, context)];
    add(
      root,
      "README.md",
      (0, import_chunk_7ULCWG5F.readme)({ name, description, marketplace, address, skills: skillsToList(request), licence, hasWatermark })
    );
  }
  const notes = unit ? (0, import_chunk_ZQNZWZ5M.notesPlace)(project, unit) : { file: (0, import_chunk_ZQNZWZ5M.notesFilesIn)(root)[0] ?? import_node_path2.default.join(root, import_chunk_ZQNZWZ5M.NOTES_FILE), prefix: "" };
  if (!(0, import_chunk_EMXUAEY6.entryExists)(notes.file)) {
    const version = unit?.version ?? import_chunk_ZQNZWZ5M.FIRST_VERSION;
    const draft = (0, import_chunk_ZQNZWZ5M.openingNotes)(version);
    add(root, import_chunk_ZQNZWZ5M.NOTES_FILE, (0, import_chunk_ZQNZWZ5M.withSection)(void 0, { version, prefix: notes.prefix, draft, now: context.now() }));
  }
  if (licence && !(0, import_chunk_B7JM22NA.hasFile)([root], import_chunk_B7JM22NA.LICENCE_FILE)) {
    const text = (0, import_chunk_XSQXWMYL.licenceText)(licence, (0, import_chunk_B7JM22NA.parseAuthor)(details.author).name, context.now());
    if (text) add(root, "LICENSE", text);
    else warnings.push({ code: "no-license-text", message: `upskill has no text for ${licence}. Add a LICENSE file.` });
  }
  if (!(0, import_chunk_EMXUAEY6.entryExists)(import_node_path2.default.join(project.root, ".gitignore"))) add(project.root, ".gitignore", import_chunk_7ULCWG5F.GITIGNORE);
  return documents;
}
async function planScaffold(request, context) {
  const { site, skills, details, moves, hasWatermark } = request;
  const { name, license } = details;
  (0, import_chunk_73CG7CPT.requireRoomForSkills)(site, skills);
  if (skills.length > 0 && site.unit?.entry?.skills !== void 0 && !site.unit.manifest)
    throw new import_chunk_EMXUAEY6.InputError(
      "bad-folder",
      `The entry of ${name} lists its skills one by one. Add it there yourself, or give a new --name.`
    );
  const copying = planCopies(skills, site.root, moves);
  const warnings = skills.flatMap((skill) => [...skill.warnings, ...readingWarnings(skill, site.root)]);
  for (const { id, path: at, file } of skillsInPlace(request)) {
    const loss = file?.losses.find(({ code }) => HOW_IT_IS_SAVED.includes(code));
    if (loss)
      warnings.push({ code: "skill-fault", message: `${id}: ${loss.message} Run: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill fix", at)}` });
  }
  if ((0, import_chunk_LXQNRXKI.readsAsAnthropics)(name))
    warnings.push({
      code: "name-warned",
      message: `claude plugin validate --strict fails on ${name}, since it reads as one of Anthropic's own.`
    });
  const facts = {
    name,
    description: (0, import_chunk_YEA4ZS3K.oneLine)(details.description, 1024),
    author: (0, import_chunk_B7JM22NA.parseAuthor)(details.author),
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
  const version = site.unit?.version ?? import_chunk_ZQNZWZ5M.FIRST_VERSION;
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
    outcome: steps.length > 0 ? `${name} is scaffolded. To try it: ${(0, import_chunk_S2DFL2IU.commandFor)("upskill try", site.root)}` : `${name} lacks nothing.`,
    async apply() {
      copying.copy();
      for (const { file, text } of files) (0, import_chunk_RCKGSLN3.writeAtomically)(file, text);
      copying.removeOriginals();
    }
  };
}
function missing(flag, what) {
  return new import_chunk_EMXUAEY6.InputError("missing-flag", `The plugin needs ${what}. Give it with --${flag}.`, { flag });
}
function folderToComplete(folder, config, { home }) {
  if ((0, import_chunk_73CG7CPT.isInClaudeFolder)(folder, config) || folder === (0, import_chunk_EMXUAEY6.realPath)(home)) return void 0;
  const project = (0, import_chunk_XFVWG23Z.findProject)(folder, home);
  const around = project && (0, import_chunk_XFVWG23Z.pluginAround)(project, folder);
  const isPartOfIt = around !== void 0 && import_node_path.default.relative(around, folder).split(import_node_path.default.sep).includes("skills");
  return (0, import_chunk_73CG7CPT.holdsSkills)(folder) && !isPartOfIt ? folder : around;
}
async function skillsToCopy(queries, isInPlace, options, context) {
  if (queries.length > 0 || isInPlace) return (0, import_chunk_IIMLTE7G.findSkills)(queries, context).map(import_chunk_IIMLTE7G.readSkill);
  if ((0, import_chunk_B7JM22NA.hasFile)([context.cwd], /^skill\.md$/i)) return (0, import_chunk_IIMLTE7G.findSkills)(["."], context).map(import_chunk_IIMLTE7G.readSkill);
  if (!(0, import_chunk_IIMLTE7G.canAsk)(options, context))
    throw new import_chunk_EMXUAEY6.InputError(
      "missing-skill",
      "There is no skill here. Name one: a Markdown file, a folder, or an installed skill."
    );
  const whyNot = (answer) => {
    try {
      (0, import_chunk_IIMLTE7G.findSkills)([answer], context);
      return void 0;
    } catch (error) {
      if (error instanceof import_chunk_EMXUAEY6.InputError) return (0, import_chunk_S2DFL2IU.printable)(error.message);
      throw error;
    }
  };
  return (0, import_chunk_IIMLTE7G.findSkills)(
    [await (0, import_chunk_IIMLTE7G.askText)("Which skill? A file, a folder or an installed name", void 0, whyNot)],
    context
  ).map(import_chunk_IIMLTE7G.readSkill);
}
async function chooseSite(skills, out, config, options, context) {
  const suggestion = (0, import_chunk_GF4IW6MM.kebabCase)((0, import_chunk_B7JM22NA.suggestedName)(skills, out) ?? "") || void 0;
  const siteFor = (folder2, name2) => (0, import_chunk_73CG7CPT.findSite)(folder2, name2, suggestion ?? "plugin", config, context);
  const folder = out ?? (0, import_chunk_73CG7CPT.defaultOut)(skills, options.name ?? suggestion ?? "plugin", config, context);
  const isPlugin = options.name === void 0 || (0, import_chunk_XFVWG23Z.findProject)(folder, context.home)?.units.some(({ name: name2 }) => name2 === options.name);
  if (!isPlugin) (0, import_chunk_B7JM22NA.checkName)(options.name ?? "");
  const site = siteFor(folder, options.name);
  const stated = (0, import_chunk_B7JM22NA.statedDetails)(site).name;
  if (stated) return [site, stated];
  const asks = (0, import_chunk_IIMLTE7G.canAsk)(options, context);
  const name = options.name ?? (asks ? await (0, import_chunk_IIMLTE7G.askText)("The plugin's name", suggestion, import_chunk_GF4IW6MM.whyNotName) : suggestion);
  if (!name) throw missing("name", "a name");
  const proposed = out ?? (0, import_chunk_73CG7CPT.defaultOut)(skills, (0, import_chunk_B7JM22NA.checkName)(name), config, context);
  const chosen = out === void 0 && asks ? (0, import_chunk_IIMLTE7G.pathOf)(await (0, import_chunk_IIMLTE7G.askText)("Its folder", proposed), context) : proposed;
  return [siteFor(chosen, (0, import_chunk_B7JM22NA.checkName)(name)), name];
}
async function gatherDetails(site, skills, options, context) {
  const [stated, suggested] = [(0, import_chunk_B7JM22NA.statedDetails)(site), await (0, import_chunk_B7JM22NA.suggestedDetails)(site, skills, context)];
  const asks = (0, import_chunk_IIMLTE7G.canAsk)(options, context);
  const textFor = async (key, question, what) => {
    const value = stated[key] || options[key]?.trim() || (asks ? await (0, import_chunk_IIMLTE7G.askText)(question, suggested[key]) : suggested[key]);
    if (!value) throw missing(key, what);
    return value;
  };
  const given = { ...options, license: options.license === void 0 ? void 0 : (0, import_chunk_B7JM22NA.checkLicence)(options.license) };
  const description = await textFor(
    "description",
    "One line about it",
    "a description, and none can be read from the skill"
  );
  const author = await textFor("author", "Its author", "an author, and git has no user.name");
  const warnings = ["description", "author", "license"].filter((key) => stated[key] && given[key] && !given[key].startsWith(stated[key])).map((key) => ({ code: "flag-unused", message: `The plugin has its ${key} already, so --${key} is not used.` }));
  let license = stated.license ?? given.license;
  if (!license && !(0, import_chunk_B7JM22NA.hasFile)([site.root, site.project.root], import_chunk_B7JM22NA.LICENCE_FILE)) {
    const choices = import_chunk_XSQXWMYL.LICENCES.map((id) => [id, id === import_chunk_XSQXWMYL.NO_LICENCE ? "None: all rights reserved" : id]);
    license = asks ? await (0, import_chunk_IIMLTE7G.askChoice)("Its licence", choices, suggested.license ?? import_chunk_XSQXWMYL.NO_LICENCE) : suggested.license;
    if (!license) throw missing("license", "a licence that fits the skill's own terms");
    const message = `No --license was given, so it is ${license}. To reserve all rights, give --license none.`;
    if (!asks) warnings.push({ code: "default-license", message });
  }
  return { details: { description, author, license }, warnings };
}
async function scaffoldPlan(queries, options, context) {
  const { config } = (0, import_chunk_EMXUAEY6.locate)(context, context.env);
  const given = options.out === void 0 ? void 0 : (0, import_chunk_IIMLTE7G.pathOf)(options.out, context);
  const inPlace = queries.length === 0 ? folderToComplete(given ?? context.cwd, config, context) : void 0;
  const skills = await skillsToCopy(queries, inPlace !== void 0, options, context);
  const [site, name] = await chooseSite(
    skills,
    inPlace ?? given,
    config,
    { ...options, name: options.name ?? options.plugin },
    context
  );
  if (skills.length === 0 && !site.unit && !(0, import_chunk_73CG7CPT.holdsSkills)(site.root))
    throw new import_chunk_EMXUAEY6.InputError(
      "missing-skill",
      `Name a skill to make a plugin of, or with --name, a plugin of ${site.project.root} to complete.`
    );
  const { details, warnings } = await gatherDetails(site, skills, options, context);
  const remembered = (0, import_chunk_S2DFL2IU.readState)(config).state.watermark.enabled;
  const hasWatermark = options.watermark ?? remembered;
  const plan = await planScaffold(
    { site, skills, details: { ...details, name }, moves: options.move ?? false, hasWatermark },
    context
  );
  const remembers = hasWatermark !== remembered;
  const step = {
    action: "edit",
    target: (0, import_chunk_S2DFL2IU.readState)(config).file,
    detail: `remember watermark.enabled: ${hasWatermark}`
  };
  return {
    ...plan,
    steps: [...plan.steps, ...remembers ? [step] : []],
    warnings: [...warnings, ...plan.warnings],
    async apply() {
      const saved = remembers ? (0, import_chunk_S2DFL2IU.updateState)(config, (state) => Object.assign(state.watermark, { enabled: hasWatermark })) : void 0;
      if (saved?.notice) context.stderr.write(`upskill: ${(0, import_chunk_S2DFL2IU.printable)(saved.notice)}
`);
      await plan.apply();
    }
  };
}
