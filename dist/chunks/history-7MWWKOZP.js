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
var import_chunk_QFNC33MU = require("./chunk-QFNC33MU.js");
var import_chunk_RYOVZBCX = require("./chunk-RYOVZBCX.js");
var import_chunk_UXOV7BT2 = require("./chunk-UXOV7BT2.js");
var import_chunk_ATUO2HIL = require("./chunk-ATUO2HIL.js");
var import_chunk_62CEMQFV = require("./chunk-62CEMQFV.js");
var import_chunk_VTL54EXW = require("./chunk-VTL54EXW.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_IRLHJGJC = require("./chunk-IRLHJGJC.js");
var import_chunk_DQ3QBZLZ = require("./chunk-DQ3QBZLZ.js");
var import_chunk_PWUUO4XL = require("./chunk-PWUUO4XL.js");
var import_chunk_GRW4QAV5 = require("./chunk-GRW4QAV5.js");
var import_chunk_SCPIYB5R = require("./chunk-SCPIYB5R.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_GS5XFENW = require("./chunk-GS5XFENW.js");
var import_chunk_6ESACSHP = require("./chunk-6ESACSHP.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function entriesOf(versions, present, treeOf) {
  const distinct = versions.filter(
    ({ digest, version }, index) => digest !== versions[index - 1]?.digest || version !== versions[index - 1]?.version
  );
  const trees = distinct.map(treeOf);
  const presentDigest = (0, import_chunk_DQ3QBZLZ.digestOf)(present.files);
  return distinct.map((version, index) => {
    const [tree = import_chunk_DQ3QBZLZ.NO_FILES, earlier] = [trees[index], trees[index - 1]];
    return {
      version,
      tree,
      isPresent: (0, import_chunk_DQ3QBZLZ.digestOf)(tree.files) === presentDigest,
      changes: earlier ? (0, import_chunk_DQ3QBZLZ.changesBetween)(earlier.files, tree.files) : null
    };
  }).reverse();
}
function pluginHistory(install, pinned, snapshots, folders) {
  const { id, folder } = install;
  const present = (0, import_chunk_6ESACSHP.isFolder)(folder) ? (0, import_chunk_UXOV7BT2.authored)((0, import_chunk_UXOV7BT2.installedTree)(folder)) : import_chunk_DQ3QBZLZ.NO_FILES;
  const integrity = (0, import_chunk_RYOVZBCX.integrityOf)(install, (0, import_chunk_RYOVZBCX.keptVersions)(install, snapshots, folders));
  const entries = entriesOf((0, import_chunk_RYOVZBCX.pluginVersions)(install, snapshots, folders), present, ({ tree }) => (0, import_chunk_UXOV7BT2.authored)(tree));
  return { id, install, path: folder, pinned, integrity, present, entries };
}
function skillHistory(skill, snapshots, { config }) {
  const versions = (0, import_chunk_ATUO2HIL.skillVersions)(skill, snapshots, (0, import_chunk_IRLHJGJC.snapshotStore)(config));
  const present = (0, import_chunk_ATUO2HIL.presentTree)(skill);
  const sha256 = present.files.length > 0 ? (0, import_chunk_DQ3QBZLZ.digestOf)(present.files) : null;
  const whole = versions.filter(({ isPartial }) => !isPartial);
  const recorded = whole.find(({ digest }) => digest === sha256) ?? whole.at(-1);
  const state = sha256 === null ? "missing" : !recorded ? "unrecorded" : recorded.digest === sha256 ? "intact" : "modified";
  const changes = recorded && sha256 ? (0, import_chunk_DQ3QBZLZ.changesBetween)(recorded.tree.files, present.files) : [];
  return {
    id: skill.id,
    path: skill.path,
    pinned: false,
    integrity: { state, sha256, recordedSha256: recorded?.digest ?? null, changes },
    present,
    entries: entriesOf(versions, present, (version) => (0, import_chunk_ATUO2HIL.treeAfter)(version, present))
  };
}
function historyJson({ id, install, path, pinned, integrity, entries }) {
  return {
    ...install ? (0, import_chunk_62CEMQFV.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    path,
    installed: install?.version ?? null,
    pinned,
    integrity,
    versions: entries.map(({ version, isPresent, changes }) => ({
      id: (0, import_chunk_RYOVZBCX.idOf)(version),
      sha256: version.digest,
      version: version.version ?? null,
      takenAt: (0, import_chunk_GS5XFENW.isoTime)(version.takenAt || null),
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
    return `have no recorded SHA-256. To record one: ${(0, import_chunk_GS5XFENW.printable)((0, import_chunk_GS5XFENW.commandFor)("upskill snapshot", id))}`;
  return `${colors.yellow("differ")} from their recorded SHA-256${changes.length > 0 ? `; ${(0, import_chunk_62CEMQFV.changeNames)(changes)}` : ""}`;
}
function nameOf({ id, install }, screen) {
  return (0, import_chunk_GS5XFENW.prose)(install ? (0, import_chunk_62CEMQFV.installName)(install) : id, screen);
}
function historySections(history2, screen) {
  const { id, install, path, pinned, integrity, entries } = history2;
  const rows = entries.map(({ version, isPresent, changes }) => [
    { text: `${isPresent ? "*" : " "} ${(0, import_chunk_RYOVZBCX.idOf)(version)}`, paint: isPresent ? screen.colors.green : void 0 },
    ...install ? [{ text: (0, import_chunk_62CEMQFV.shortVersion)(version.version) }] : [],
    { text: (0, import_chunk_GS5XFENW.ago)(version.takenAt, screen.now) },
    { text: (0, import_chunk_GS5XFENW.printable)(version.reason.replace("-", " ")) },
    { text: changes ? (0, import_chunk_62CEMQFV.changeTally)(changes) || "none" : "-" }
  ]);
  const title = `${screen.colors.bold(nameOf(history2, screen))}${install ? ` ${(0, import_chunk_62CEMQFV.shortVersion)(install.version)}` : ""}${pinned ? ", pinned" : ""}`;
  return [
    [
      ...(0, import_chunk_GS5XFENW.wrap)(title, screen),
      ...(0, import_chunk_GS5XFENW.facts)(
        [
          ["Path", [(0, import_chunk_GS5XFENW.prose)(path, screen)]],
          ["Files", [integrityLine(integrity, id, screen)]]
        ],
        screen
      )
    ],
    rows.length > 0 ? (0, import_chunk_GS5XFENW.table)([(0, import_chunk_62CEMQFV.header)(["  ID", ...install ? ["VERSION"] : [], "KEPT", "WHY", "FILES"], screen), ...rows], screen) : []
  ];
}
function historyFooter([first], screen) {
  if (!first) return [];
  const hasPresent = first.entries.some(({ isPresent }) => isPresent);
  return [
    ...(0, import_chunk_62CEMQFV.say)(
      `${hasPresent ? "* is what you have now. " : ""}The newest ${import_chunk_RYOVZBCX.RETENTION.newest} copies stay, and others for ${import_chunk_RYOVZBCX.RETENTION.days} days.`,
      screen
    ),
    ...(0, import_chunk_62CEMQFV.nextLine)(`${(0, import_chunk_GS5XFENW.commandFor)("upskill history", first.id)} <id> --diff`, screen, "To compare: "),
    ...(0, import_chunk_62CEMQFV.nextLine)(
      `${(0, import_chunk_GS5XFENW.commandFor)("upskill rollback", first.id)} <${first.install ? "version or " : ""}id>`,
      screen,
      "To return:  "
    )
  ];
}
function renderOverview(histories, screen) {
  if (histories.length === 0)
    return (0, import_chunk_GS5XFENW.page)(
      (0, import_chunk_62CEMQFV.say)(
        "There is no history yet. upskill update keeps a copy of each plugin that it updates, and upskill snapshot keeps your own skills.",
        screen
      )
    );
  const rows = histories.map((history2) => [
    { text: nameOf(history2, screen) },
    { text: (0, import_chunk_62CEMQFV.shortVersion)(history2.install?.version) + (history2.pinned ? ", pinned" : "") },
    { text: String(history2.entries.length) },
    {
      text: history2.integrity.state,
      paint: history2.integrity.state === "intact" ? screen.colors.green : screen.colors.yellow
    }
  ]);
  return (0, import_chunk_GS5XFENW.page)(
    (0, import_chunk_GS5XFENW.table)([(0, import_chunk_62CEMQFV.header)(["NAME", "VERSION", "COPIES", "FILES"], screen), ...rows], screen),
    (0, import_chunk_62CEMQFV.nextLine)("upskill history <name>", screen)
  );
}
function compare({ id, entries, present }, wanted) {
  const named = wanted === void 0 ? void 0 : (0, import_chunk_RYOVZBCX.versionNamed)(wanted, entries.map(({ version }) => version).reverse(), id);
  const entry = entries.find(({ version, isPresent }) => named ? version === named : !isPresent);
  return entry && { id: (0, import_chunk_RYOVZBCX.idOf)(entry.version), tree: entry.tree, files: (0, import_chunk_DQ3QBZLZ.changesBetween)(entry.tree.files, present.files) };
}
async function history(name, wanted, options, context) {
  if (name === void 0 && options.diff)
    throw new import_chunk_6ESACSHP.InputError("usage", "--diff needs a name: upskill history <name> --diff");
  const managed = (0, import_chunk_ATUO2HIL.openManaged)(context);
  const { folders } = managed;
  const snapshots = (0, import_chunk_ATUO2HIL.openSnapshots)(folders, context);
  const { state } = (0, import_chunk_GS5XFENW.readState)(folders.config);
  const found = name === void 0 ? void 0 : (0, import_chunk_ATUO2HIL.findManaged)(name, managed, snapshots, context);
  const isOfNote = (install) => (0, import_chunk_GS5XFENW.isPinned)(state, install.id) || (0, import_chunk_RYOVZBCX.hasHistory)(install, snapshots, folders);
  const installs = (0, import_chunk_ATUO2HIL.withinFlags)(found?.installs ?? (0, import_chunk_VTL54EXW.readInstalls)(folders), options, context).filter(
    (install) => found || isOfNote(install)
  );
  const skills = found ? found.skill ? [found.skill] : [] : (0, import_chunk_GS5XFENW.uniqueBy)((0, import_chunk_ATUO2HIL.skillsInStore)(snapshots), ({ path }) => path);
  const histories = [
    ...installs.map((install) => pluginHistory(install, (0, import_chunk_GS5XFENW.isPinned)(state, install.id), snapshots, folders)),
    ...skills.map((skill) => skillHistory(skill, snapshots, folders))
  ];
  const comparisonOf = (item) => wanted !== void 0 || options.diff ? compare(item, wanted) : void 0;
  if (options.json) {
    const described = histories.map((item) => {
      const { id, files, tree } = comparisonOf(item) ?? {};
      const diff = tree && options.diff ? (0, import_chunk_QFNC33MU.diffLines)(tree, item.present).join("\n") : void 0;
      return { ...historyJson(item), comparison: tree ? { id, files, diff } : null };
    });
    context.stdout.write((0, import_chunk_GS5XFENW.jsonDocument)({ histories: described }));
    return;
  }
  const screen = (0, import_chunk_GS5XFENW.screenFor)(context, context.stdout);
  const sections = histories.flatMap((item) => {
    const comparison = comparisonOf(item);
    if (!comparison) return historySections(item, screen);
    const { id, files, tree } = comparison;
    return [
      ...historySections(item, screen),
      (0, import_chunk_62CEMQFV.say)(`Since ${id}, ${(0, import_chunk_62CEMQFV.changeNames)(files, 50)}`, screen),
      options.diff ? (0, import_chunk_QFNC33MU.paintedDiff)(tree, item.present, screen) : []
    ];
  });
  const hasCopies = histories.some(({ entries }) => entries.length > 0);
  const footer = !hasCopies ? (0, import_chunk_62CEMQFV.say)("There is no earlier copy of it.", screen) : options.diff ? [] : historyFooter(histories, screen);
  context.stdout.write(found ? (0, import_chunk_GS5XFENW.page)(...sections, footer) : renderOverview(histories, screen));
}
