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
  history: () => history
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QWNCCV2Q = require("./chunk-QWNCCV2Q.js");
var import_chunk_YPQIQIJY = require("./chunk-YPQIQIJY.js");
var import_chunk_XJ4LZD37 = require("./chunk-XJ4LZD37.js");
var import_chunk_LMTEUF24 = require("./chunk-LMTEUF24.js");
var import_chunk_TE7SLXKE = require("./chunk-TE7SLXKE.js");
var import_chunk_QMR2UZEG = require("./chunk-QMR2UZEG.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_YFJNKFFO = require("./chunk-YFJNKFFO.js");
var import_chunk_QOT3TZSO = require("./chunk-QOT3TZSO.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function entriesOf(versions, present, treeOf) {
  const distinct = versions.filter(
    ({ digest, version }, index) => digest !== versions[index - 1]?.digest || version !== versions[index - 1]?.version
  );
  const trees = distinct.map(treeOf);
  const presentDigest = (0, import_chunk_QOT3TZSO.digestOf)(present.files);
  return distinct.map((version, index) => {
    const [tree = import_chunk_QOT3TZSO.NO_FILES, earlier] = [trees[index], trees[index - 1]];
    return {
      version,
      tree,
      isPresent: (0, import_chunk_QOT3TZSO.digestOf)(tree.files) === presentDigest,
      changes: earlier ? (0, import_chunk_QOT3TZSO.changesBetween)(earlier.files, tree.files) : null
    };
  }).reverse();
}
function pluginHistory(install, pinned, snapshots, folders) {
  const { id, folder } = install;
  const present = (0, import_chunk_EMXUAEY6.isFolder)(folder) ? (0, import_chunk_XJ4LZD37.authored)((0, import_chunk_XJ4LZD37.installedTree)(folder)) : import_chunk_QOT3TZSO.NO_FILES;
  const integrity = (0, import_chunk_YPQIQIJY.integrityOf)(install, (0, import_chunk_YPQIQIJY.keptVersions)(install, snapshots, folders));
  const entries = entriesOf((0, import_chunk_YPQIQIJY.pluginVersions)(install, snapshots, folders), present, ({ tree }) => (0, import_chunk_XJ4LZD37.authored)(tree));
  return { id, install, path: folder, pinned, integrity, present, entries };
}
function skillHistory(skill, snapshots, { config }) {
  const versions = (0, import_chunk_LMTEUF24.skillVersions)(skill, snapshots, (0, import_chunk_YFJNKFFO.snapshotStore)(config));
  const present = (0, import_chunk_LMTEUF24.presentTree)(skill);
  const sha256 = present.files.length > 0 ? (0, import_chunk_QOT3TZSO.digestOf)(present.files) : null;
  const whole = versions.filter(({ isPartial }) => !isPartial);
  const recorded = whole.find(({ digest }) => digest === sha256) ?? whole.at(-1);
  const state = sha256 === null ? "missing" : !recorded ? "unrecorded" : recorded.digest === sha256 ? "intact" : "modified";
  const changes = recorded && sha256 ? (0, import_chunk_QOT3TZSO.changesBetween)(recorded.tree.files, present.files) : [];
  return {
    id: skill.id,
    path: skill.path,
    pinned: false,
    integrity: { state, sha256, recordedSha256: recorded?.digest ?? null, changes },
    present,
    entries: entriesOf(versions, present, (version) => (0, import_chunk_LMTEUF24.treeAfter)(version, present))
  };
}
function historyJson({ id, install, path, pinned, integrity, entries }) {
  return {
    ...install ? (0, import_chunk_TE7SLXKE.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    path,
    installed: install?.version ?? null,
    pinned,
    integrity,
    versions: entries.map(({ version, isPresent, changes }) => ({
      id: (0, import_chunk_YPQIQIJY.idOf)(version),
      sha256: version.digest,
      version: version.version ?? null,
      takenAt: (0, import_chunk_S2DFL2IU.isoTime)(version.takenAt || null),
      reason: version.reason,
      installed: isPresent,
      changes
    }))
  };
}
function integrityLine({ state, sha256, changes }, id, { colors }) {
  if (state === "intact") return `${colors.green("match")} their recorded SHA-256, ${sha256?.slice(0, 12)}`;
  if (state === "missing") return colors.red("are gone");
  if (state === "unrecorded")
    return `have no recorded SHA-256. To record one: ${(0, import_chunk_S2DFL2IU.printable)((0, import_chunk_S2DFL2IU.commandFor)("upskill snapshot", id))}`;
  return `${colors.yellow("differ")} from their recorded SHA-256${changes.length > 0 ? `; ${(0, import_chunk_TE7SLXKE.changeNames)(changes)}` : ""}`;
}
function nameOf({ id, install }, screen) {
  return (0, import_chunk_S2DFL2IU.prose)(install ? (0, import_chunk_TE7SLXKE.installName)(install) : id, screen);
}
function historySections(history2, screen) {
  const { id, install, path, pinned, integrity, entries } = history2;
  const rows = entries.map(({ version, isPresent, changes }) => [
    { text: `${isPresent ? "*" : " "} ${(0, import_chunk_YPQIQIJY.idOf)(version)}`, paint: isPresent ? screen.colors.green : void 0 },
    ...install ? [{ text: (0, import_chunk_TE7SLXKE.shortVersion)(version.version) }] : [],
    { text: (0, import_chunk_S2DFL2IU.ago)(version.takenAt, screen.now) },
    { text: (0, import_chunk_S2DFL2IU.printable)(version.reason.replace("-", " ")) },
    { text: changes ? (0, import_chunk_TE7SLXKE.changeTally)(changes) || "none" : "-" }
  ]);
  const title = `${screen.colors.bold(nameOf(history2, screen))}${install ? ` ${(0, import_chunk_TE7SLXKE.shortVersion)(install.version)}` : ""}${pinned ? ", pinned" : ""}`;
  return [
    [
      ...(0, import_chunk_S2DFL2IU.wrap)(title, screen),
      ...(0, import_chunk_S2DFL2IU.facts)(
        [
          ["Path", [(0, import_chunk_S2DFL2IU.prose)(path, screen)]],
          ["Files", [integrityLine(integrity, id, screen)]]
        ],
        screen
      )
    ],
    rows.length > 0 ? (0, import_chunk_S2DFL2IU.table)([(0, import_chunk_TE7SLXKE.header)(["  ID", ...install ? ["VERSION"] : [], "KEPT", "WHY", "FILES"], screen), ...rows], screen) : []
  ];
}
function historyFooter([first], screen) {
  if (!first) return [];
  const hasPresent = first.entries.some(({ isPresent }) => isPresent);
  return [
    ...(0, import_chunk_TE7SLXKE.say)(
      `${hasPresent ? "* is what you have now. " : ""}The newest ${import_chunk_YPQIQIJY.RETENTION.newest} copies stay, and others for ${import_chunk_YPQIQIJY.RETENTION.days} days.`,
      screen
    ),
    ...(0, import_chunk_TE7SLXKE.nextLine)(`${(0, import_chunk_S2DFL2IU.commandFor)("upskill history", first.id)} <id> --diff`, screen, "To compare: "),
    ...(0, import_chunk_TE7SLXKE.nextLine)(
      `${(0, import_chunk_S2DFL2IU.commandFor)("upskill rollback", first.id)} <${first.install ? "version or " : ""}id>`,
      screen,
      "To return:  "
    )
  ];
}
function renderOverview(histories, screen) {
  if (histories.length === 0)
    return (0, import_chunk_S2DFL2IU.page)(
      (0, import_chunk_TE7SLXKE.say)(
        "There is no history yet. upskill update keeps a copy of each plugin that it updates, and upskill snapshot keeps your own skills.",
        screen
      )
    );
  const rows = histories.map((history2) => [
    { text: nameOf(history2, screen) },
    { text: (0, import_chunk_TE7SLXKE.shortVersion)(history2.install?.version) + (history2.pinned ? ", pinned" : "") },
    { text: String(history2.entries.length) },
    {
      text: history2.integrity.state,
      paint: history2.integrity.state === "intact" ? screen.colors.green : screen.colors.yellow
    }
  ]);
  return (0, import_chunk_S2DFL2IU.page)(
    (0, import_chunk_S2DFL2IU.table)([(0, import_chunk_TE7SLXKE.header)(["NAME", "VERSION", "COPIES", "FILES"], screen), ...rows], screen),
    (0, import_chunk_TE7SLXKE.nextLine)("upskill history <name>", screen)
  );
}
function compare({ id, entries, present }, wanted) {
  const named = wanted === void 0 ? void 0 : (0, import_chunk_YPQIQIJY.versionNamed)(wanted, entries.map(({ version }) => version).reverse(), id);
  const entry = entries.find(({ version, isPresent }) => named ? version === named : !isPresent);
  return entry && { id: (0, import_chunk_YPQIQIJY.idOf)(entry.version), tree: entry.tree, files: (0, import_chunk_QOT3TZSO.changesBetween)(entry.tree.files, present.files) };
}
async function history(name, wanted, options, context) {
  if (name === void 0 && options.diff)
    throw new import_chunk_EMXUAEY6.InputError("usage", "--diff needs a name: upskill history <name> --diff");
  const managed = (0, import_chunk_LMTEUF24.openManaged)(context);
  const { folders } = managed;
  const snapshots = (0, import_chunk_LMTEUF24.openSnapshots)(folders, context);
  const { state } = (0, import_chunk_S2DFL2IU.readState)(folders.config);
  const found = name === void 0 ? void 0 : (0, import_chunk_LMTEUF24.findManaged)(name, managed, snapshots, context);
  const isOfNote = (install) => (0, import_chunk_S2DFL2IU.isPinned)(state, install.id) || (0, import_chunk_YPQIQIJY.hasHistory)(install, snapshots, folders);
  const installs = (0, import_chunk_LMTEUF24.withinFlags)(found?.installs ?? (0, import_chunk_QMR2UZEG.readInstalls)(folders), options, context).filter(
    (install) => found || isOfNote(install)
  );
  const skills = found ? found.skill ? [found.skill] : [] : (0, import_chunk_S2DFL2IU.uniqueBy)((0, import_chunk_LMTEUF24.skillsInStore)(snapshots), ({ path }) => path);
  const histories = [
    ...installs.map((install) => pluginHistory(install, (0, import_chunk_S2DFL2IU.isPinned)(state, install.id), snapshots, folders)),
    ...skills.map((skill) => skillHistory(skill, snapshots, folders))
  ];
  const comparisonOf = (item) => wanted !== void 0 || options.diff ? compare(item, wanted) : void 0;
  if (options.json) {
    const described = histories.map((item) => {
      const { id, files, tree } = comparisonOf(item) ?? {};
      const diff = tree && options.diff ? (0, import_chunk_QWNCCV2Q.diffLines)(tree, item.present).join("\n") : void 0;
      return { ...historyJson(item), comparison: tree ? { id, files, diff } : null };
    });
    context.stdout.write((0, import_chunk_S2DFL2IU.jsonDocument)({ histories: described }));
    return;
  }
  const screen = (0, import_chunk_S2DFL2IU.screenFor)(context, context.stdout);
  const sections = histories.flatMap((item) => {
    const comparison = comparisonOf(item);
    if (!comparison) return historySections(item, screen);
    const { id, files, tree } = comparison;
    return [
      ...historySections(item, screen),
      (0, import_chunk_TE7SLXKE.say)(`Since ${id}, ${(0, import_chunk_TE7SLXKE.changeNames)(files, 50)}`, screen),
      options.diff ? (0, import_chunk_QWNCCV2Q.paintedDiff)(tree, item.present, screen) : []
    ];
  });
  const hasCopies = histories.some(({ entries }) => entries.length > 0);
  const footer = !hasCopies ? (0, import_chunk_TE7SLXKE.say)("There is no earlier copy of it.", screen) : options.diff ? [] : historyFooter(histories, screen);
  context.stdout.write(found ? (0, import_chunk_S2DFL2IU.page)(...sections, footer) : renderOverview(histories, screen));
}
