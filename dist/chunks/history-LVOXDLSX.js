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
var import_chunk_TGZKNVLN = require("./chunk-TGZKNVLN.js");
var import_chunk_TA5YFZZ5 = require("./chunk-TA5YFZZ5.js");
var import_chunk_TESNSK4P = require("./chunk-TESNSK4P.js");
var import_chunk_SAG4DZNR = require("./chunk-SAG4DZNR.js");
var import_chunk_VAUUMBGT = require("./chunk-VAUUMBGT.js");
var import_chunk_R2U6AOLQ = require("./chunk-R2U6AOLQ.js");
var import_chunk_GYLVXOI6 = require("./chunk-GYLVXOI6.js");
var import_chunk_7R7Z4PYO = require("./chunk-7R7Z4PYO.js");
var import_chunk_O7CA766R = require("./chunk-O7CA766R.js");
var import_chunk_IUTNCQ4O = require("./chunk-IUTNCQ4O.js");
var import_chunk_DWBZDDBY = require("./chunk-DWBZDDBY.js");
var import_chunk_LZ25G7GI = require("./chunk-LZ25G7GI.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_T3OJJSGS = require("./chunk-T3OJJSGS.js");
var import_chunk_FAV5MW26 = require("./chunk-FAV5MW26.js");
var import_chunk_UNNHQ764 = require("./chunk-UNNHQ764.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
function entriesOf(versions, present, treeOf) {
  const distinct = versions.filter(
    ({ digest, version }, index) => digest !== versions[index - 1]?.digest || version !== versions[index - 1]?.version
  );
  const trees = distinct.map(treeOf);
  const presentDigest = (0, import_chunk_O7CA766R.digestOf)(present.files);
  return distinct.map((version, index) => {
    const [tree = import_chunk_O7CA766R.NO_FILES, earlier] = [trees[index], trees[index - 1]];
    return {
      version,
      tree,
      isPresent: (0, import_chunk_O7CA766R.digestOf)(tree.files) === presentDigest,
      changes: earlier ? (0, import_chunk_O7CA766R.changesBetween)(earlier.files, tree.files) : null
    };
  }).reverse();
}
function pluginHistory(install, pinned, snapshots, folders) {
  const { id, folder } = install;
  const present = (0, import_chunk_UNNHQ764.isFolder)(folder) ? (0, import_chunk_TESNSK4P.authored)((0, import_chunk_TESNSK4P.installedTree)(folder)) : import_chunk_O7CA766R.NO_FILES;
  const integrity = (0, import_chunk_TA5YFZZ5.integrityOf)(install, (0, import_chunk_TA5YFZZ5.keptVersions)(install, snapshots, folders));
  const entries = entriesOf((0, import_chunk_TA5YFZZ5.pluginVersions)(install, snapshots, folders), present, ({ tree }) => (0, import_chunk_TESNSK4P.authored)(tree));
  return { id, install, path: folder, pinned, integrity, present, entries };
}
function skillHistory(skill, snapshots, { config }) {
  const versions = (0, import_chunk_SAG4DZNR.skillVersions)(skill, snapshots, (0, import_chunk_7R7Z4PYO.snapshotStore)(config));
  const present = (0, import_chunk_SAG4DZNR.presentTree)(skill);
  const sha256 = present.files.length > 0 ? (0, import_chunk_O7CA766R.digestOf)(present.files) : null;
  const whole = versions.filter(({ isPartial }) => !isPartial);
  const recorded = whole.find(({ digest }) => digest === sha256) ?? whole.at(-1);
  const state = sha256 === null ? "missing" : !recorded ? "unrecorded" : recorded.digest === sha256 ? "intact" : "modified";
  const changes = recorded && sha256 ? (0, import_chunk_O7CA766R.changesBetween)(recorded.tree.files, present.files) : [];
  return {
    id: skill.id,
    path: skill.path,
    pinned: false,
    integrity: { state, sha256, recordedSha256: recorded?.digest ?? null, changes },
    present,
    entries: entriesOf(versions, present, (version) => (0, import_chunk_SAG4DZNR.treeAfter)(version, present))
  };
}
function historyJson({ id, install, path, pinned, integrity, entries }) {
  return {
    ...install ? (0, import_chunk_VAUUMBGT.installJson)(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    path,
    installed: install?.version ?? null,
    pinned,
    integrity,
    versions: entries.map(({ version, isPresent, changes }) => ({
      id: (0, import_chunk_TA5YFZZ5.idOf)(version),
      sha256: version.digest,
      version: version.version ?? null,
      takenAt: (0, import_chunk_FAV5MW26.isoTime)(version.takenAt || null),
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
    return `have no recorded SHA-256. To record one: ${(0, import_chunk_FAV5MW26.printable)((0, import_chunk_FAV5MW26.commandFor)("upskill snapshot", id))}`;
  return `${colors.yellow("differ")} from their recorded SHA-256${changes.length > 0 ? `; ${(0, import_chunk_VAUUMBGT.changeNames)(changes)}` : ""}`;
}
function nameOf({ id, install }, screen) {
  return (0, import_chunk_FAV5MW26.prose)(install ? (0, import_chunk_VAUUMBGT.installName)(install) : id, screen);
}
function historySections(history2, screen) {
  const { id, install, path, pinned, integrity, entries } = history2;
  const rows = entries.map(({ version, isPresent, changes }) => [
    { text: `${isPresent ? "*" : " "} ${(0, import_chunk_TA5YFZZ5.idOf)(version)}`, paint: isPresent ? screen.colors.green : void 0 },
    ...install ? [{ text: (0, import_chunk_VAUUMBGT.shortVersion)(version.version) }] : [],
    { text: (0, import_chunk_FAV5MW26.ago)(version.takenAt, screen.now) },
    { text: (0, import_chunk_FAV5MW26.printable)(version.reason.replace("-", " ")) },
    { text: changes ? (0, import_chunk_VAUUMBGT.changeTally)(changes) || "none" : "-" }
  ]);
  const title = `${screen.colors.bold(nameOf(history2, screen))}${install ? ` ${(0, import_chunk_VAUUMBGT.shortVersion)(install.version)}` : ""}${pinned ? ", pinned" : ""}`;
  return [
    [
      ...(0, import_chunk_FAV5MW26.wrap)(title, screen),
      ...(0, import_chunk_FAV5MW26.facts)(
        [
          ["Path", [(0, import_chunk_FAV5MW26.prose)(path, screen)]],
          ["Files", [integrityLine(integrity, id, screen)]]
        ],
        screen
      )
    ],
    rows.length > 0 ? (0, import_chunk_FAV5MW26.table)([(0, import_chunk_VAUUMBGT.header)(["  ID", ...install ? ["VERSION"] : [], "KEPT", "WHY", "FILES"], screen), ...rows], screen) : []
  ];
}
function historyFooter([first], screen) {
  if (!first) return [];
  const hasPresent = first.entries.some(({ isPresent }) => isPresent);
  return [
    ...(0, import_chunk_VAUUMBGT.say)(
      `${hasPresent ? "* is what you have now. " : ""}The newest ${import_chunk_TA5YFZZ5.RETENTION.newest} copies stay, and others for ${import_chunk_TA5YFZZ5.RETENTION.days} days.`,
      screen
    ),
    ...(0, import_chunk_VAUUMBGT.nextLine)(`${(0, import_chunk_FAV5MW26.commandFor)("upskill history", first.id)} <id> --diff`, screen, "To compare: "),
    ...(0, import_chunk_VAUUMBGT.nextLine)(
      `${(0, import_chunk_FAV5MW26.commandFor)("upskill rollback", first.id)} <${first.install ? "version or " : ""}id>`,
      screen,
      "To return:  "
    )
  ];
}
function renderOverview(histories, screen) {
  if (histories.length === 0)
    return (0, import_chunk_FAV5MW26.page)(
      (0, import_chunk_VAUUMBGT.say)(
        "There is no history yet. upskill update keeps a copy of each plugin that it updates, and upskill snapshot keeps your own skills.",
        screen
      )
    );
  const rows = histories.map((history2) => [
    { text: nameOf(history2, screen) },
    { text: (0, import_chunk_VAUUMBGT.shortVersion)(history2.install?.version) + (history2.pinned ? ", pinned" : "") },
    { text: String(history2.entries.length) },
    {
      text: history2.integrity.state,
      paint: history2.integrity.state === "intact" ? screen.colors.green : screen.colors.yellow
    }
  ]);
  return (0, import_chunk_FAV5MW26.page)(
    (0, import_chunk_FAV5MW26.table)([(0, import_chunk_VAUUMBGT.header)(["NAME", "VERSION", "COPIES", "FILES"], screen), ...rows], screen),
    (0, import_chunk_VAUUMBGT.nextLine)("upskill history <name>", screen)
  );
}
function compare({ id, entries, present }, wanted) {
  const named = wanted === void 0 ? void 0 : (0, import_chunk_TA5YFZZ5.versionNamed)(wanted, entries.map(({ version }) => version).reverse(), id);
  const entry = entries.find(({ version, isPresent }) => named ? version === named : !isPresent);
  return entry && { id: (0, import_chunk_TA5YFZZ5.idOf)(entry.version), tree: entry.tree, files: (0, import_chunk_O7CA766R.changesBetween)(entry.tree.files, present.files) };
}
async function history(name, wanted, options, context) {
  if (name === void 0 && options.diff)
    throw new import_chunk_UNNHQ764.InputError("usage", "--diff needs a name: upskill history <name> --diff");
  const managed = (0, import_chunk_SAG4DZNR.openManaged)(context);
  const { folders } = managed;
  const snapshots = (0, import_chunk_SAG4DZNR.openSnapshots)(folders, context);
  const { state } = (0, import_chunk_FAV5MW26.readState)(folders.config);
  const found = name === void 0 ? void 0 : (0, import_chunk_SAG4DZNR.findManaged)(name, managed, snapshots, context);
  const isOfNote = (install) => (0, import_chunk_FAV5MW26.isPinned)(state, install.id) || (0, import_chunk_TA5YFZZ5.hasHistory)(install, snapshots, folders);
  const installs = (0, import_chunk_SAG4DZNR.withinFlags)(found?.installs ?? (0, import_chunk_R2U6AOLQ.readInstalls)(folders), options, context).filter(
    (install) => found || isOfNote(install)
  );
  const skills = found ? found.skill ? [found.skill] : [] : (0, import_chunk_FAV5MW26.uniqueBy)((0, import_chunk_SAG4DZNR.skillsInStore)(snapshots), ({ path }) => path);
  const histories = [
    ...installs.map((install) => pluginHistory(install, (0, import_chunk_FAV5MW26.isPinned)(state, install.id), snapshots, folders)),
    ...skills.map((skill) => skillHistory(skill, snapshots, folders))
  ];
  const comparisonOf = (item) => wanted !== void 0 || options.diff ? compare(item, wanted) : void 0;
  if (options.json) {
    const described = histories.map((item) => {
      const { id, files, tree } = comparisonOf(item) ?? {};
      const diff = tree && options.diff ? (0, import_chunk_TGZKNVLN.diffLines)(tree, item.present).join("\n") : void 0;
      return { ...historyJson(item), comparison: tree ? { id, files, diff } : null };
    });
    context.stdout.write((0, import_chunk_FAV5MW26.jsonDocument)({ histories: described }));
    return;
  }
  const screen = (0, import_chunk_FAV5MW26.screenFor)(context, context.stdout);
  const sections = histories.flatMap((item) => {
    const comparison = comparisonOf(item);
    if (!comparison) return historySections(item, screen);
    const { id, files, tree } = comparison;
    return [
      ...historySections(item, screen),
      (0, import_chunk_VAUUMBGT.say)(`Since ${id}, ${(0, import_chunk_VAUUMBGT.changeNames)(files, 50)}`, screen),
      options.diff ? (0, import_chunk_TGZKNVLN.paintedDiff)(tree, item.present, screen) : []
    ];
  });
  const hasCopies = histories.some(({ entries }) => entries.length > 0);
  const footer = !hasCopies ? (0, import_chunk_VAUUMBGT.say)("There is no earlier copy of it.", screen) : options.diff ? [] : historyFooter(histories, screen);
  context.stdout.write(found ? (0, import_chunk_FAV5MW26.page)(...sections, footer) : renderOverview(histories, screen));
}
