import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  diffLines,
  paintedDiff
} from "./chunk-R7XV2U43.js";
import {
  RETENTION,
  hasHistory,
  idOf,
  integrityOf,
  keptVersions,
  pluginVersions,
  versionNamed
} from "./chunk-VVLG5TM5.js";
import {
  authored,
  installedTree
} from "./chunk-KCM6N6ZH.js";
import {
  findManaged,
  openManaged,
  openSnapshots,
  presentTree,
  skillVersions,
  skillsInStore,
  treeAfter,
  withinFlags
} from "./chunk-FIKXNO3F.js";
import {
  changeNames,
  changeTally,
  header,
  installJson,
  installName,
  nextLine,
  say,
  shortVersion
} from "./chunk-77XVGQHV.js";
import {
  readInstalls
} from "./chunk-UA37YA3L.js";
import {
  isPinned
} from "./chunk-CLL6QUUV.js";
import {
  readState
} from "./chunk-PFGMJLM7.js";
import "./chunk-RFGOKIHS.js";
import "./chunk-3X56OFSV.js";
import "./chunk-5C5JMLRE.js";
import "./chunk-AO5SJSGI.js";
import {
  snapshotStore
} from "./chunk-ZEYRKJDP.js";
import {
  NO_FILES,
  changesBetween,
  digestOf
} from "./chunk-SCNHZIKQ.js";
import "./chunk-T7I2NVRB.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import {
  ago
} from "./chunk-BEYJAMPZ.js";
import {
  facts,
  page,
  table,
  wrap
} from "./chunk-4OAJDZHZ.js";
import "./chunk-OW3VCNUS.js";
import "./chunk-TJTDJQPZ.js";
import "./chunk-XPFLA67H.js";
import "./chunk-H3RDRUZQ.js";
import "./chunk-WUODKI54.js";
import "./chunk-A3DTQTDI.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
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
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import "./chunk-R3EWG3YX.js";
import {
  printable,
  prose,
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import {
  jsonDocument
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import {
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  commandFor,
  isoTime
} from "./chunk-XZBMLAFI.js";
import {
  isFolder
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/manager/history/history.ts
function entriesOf(versions, present, treeOf) {
  const distinct = versions.filter(
    ({ digest, version }, index) => digest !== versions[index - 1]?.digest || version !== versions[index - 1]?.version
  );
  const trees = distinct.map(treeOf);
  const presentDigest = digestOf(present.files);
  return distinct.map((version, index) => {
    const [tree = NO_FILES, earlier] = [trees[index], trees[index - 1]];
    return {
      version,
      tree,
      isPresent: digestOf(tree.files) === presentDigest,
      changes: earlier ? changesBetween(earlier.files, tree.files) : null
    };
  }).reverse();
}
function pluginHistory(install, pinned, snapshots, folders) {
  const { id, folder } = install;
  const present = isFolder(folder) ? authored(installedTree(folder)) : NO_FILES;
  const integrity = integrityOf(install, keptVersions(install, snapshots, folders));
  const entries = entriesOf(pluginVersions(install, snapshots, folders), present, ({ tree }) => authored(tree));
  return { id, install, path: folder, pinned, integrity, present, entries };
}
function skillHistory(skill, snapshots, { config }) {
  const versions = skillVersions(skill, snapshots, snapshotStore(config));
  const present = presentTree(skill);
  const sha256 = present.files.length > 0 ? digestOf(present.files) : null;
  const whole = versions.filter(({ isPartial }) => !isPartial);
  const recorded = whole.find(({ digest }) => digest === sha256) ?? whole.at(-1);
  const state = sha256 === null ? "missing" : !recorded ? "unrecorded" : recorded.digest === sha256 ? "intact" : "modified";
  const changes = recorded && sha256 ? changesBetween(recorded.tree.files, present.files) : [];
  return {
    id: skill.id,
    path: skill.path,
    pinned: false,
    integrity: { state, sha256, recordedSha256: recorded?.digest ?? null, changes },
    present,
    entries: entriesOf(versions, present, (version) => treeAfter(version, present))
  };
}

// src/report/updates/history.ts
function historyJson({ id, install, path, pinned, integrity, entries }) {
  return {
    ...install ? installJson(install) : { id, scope: null, projectPath: null },
    kind: install ? "plugin" : "skill",
    path,
    installed: install?.version ?? null,
    pinned,
    integrity,
    versions: entries.map(({ version, isPresent, changes }) => ({
      id: idOf(version),
      sha256: version.digest,
      version: version.version ?? null,
      takenAt: isoTime(version.takenAt || null),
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
    return `have no recorded SHA-256. To record one: ${printable(commandFor("upskill snapshot", id))}`;
  return `${colors.yellow("differ")} from their recorded SHA-256${changes.length > 0 ? `; ${changeNames(changes)}` : ""}`;
}
function nameOf({ id, install }, screen) {
  return prose(install ? installName(install) : id, screen);
}
function historySections(history2, screen) {
  const { id, install, path, pinned, integrity, entries } = history2;
  const rows = entries.map(({ version, isPresent, changes }) => [
    { text: `${isPresent ? "*" : " "} ${idOf(version)}`, paint: isPresent ? screen.colors.green : void 0 },
    ...install ? [{ text: shortVersion(version.version) }] : [],
    { text: ago(version.takenAt, screen.now) },
    { text: printable(version.reason.replace("-", " ")) },
    { text: changes ? changeTally(changes) || "none" : "-" }
  ]);
  const title = `${screen.colors.bold(nameOf(history2, screen))}${install ? ` ${shortVersion(install.version)}` : ""}${pinned ? ", pinned" : ""}`;
  return [
    [
      ...wrap(title, screen),
      ...facts(
        [
          ["Path", [prose(path, screen)]],
          ["Files", [integrityLine(integrity, id, screen)]]
        ],
        screen
      )
    ],
    rows.length > 0 ? table([header(["  ID", ...install ? ["VERSION"] : [], "KEPT", "WHY", "FILES"], screen), ...rows], screen) : []
  ];
}
function historyFooter([first], screen) {
  if (!first) return [];
  const hasPresent = first.entries.some(({ isPresent }) => isPresent);
  return [
    ...say(
      `${hasPresent ? "* is what you have now. " : ""}The newest ${RETENTION.newest} copies stay, and others for ${RETENTION.days} days.`,
      screen
    ),
    ...nextLine(`${commandFor("upskill history", first.id)} <id> --diff`, screen, "To compare: "),
    ...nextLine(
      `${commandFor("upskill rollback", first.id)} <${first.install ? "version or " : ""}id>`,
      screen,
      "To return:  "
    )
  ];
}
function renderOverview(histories, screen) {
  if (histories.length === 0)
    return page(
      say(
        "There is no history yet. upskill update keeps a copy of each plugin that it updates, and upskill snapshot keeps your own skills.",
        screen
      )
    );
  const rows = histories.map((history2) => [
    { text: nameOf(history2, screen) },
    { text: shortVersion(history2.install?.version) + (history2.pinned ? ", pinned" : "") },
    { text: String(history2.entries.length) },
    {
      text: history2.integrity.state,
      paint: history2.integrity.state === "intact" ? screen.colors.green : screen.colors.yellow
    }
  ]);
  return page(
    table([header(["NAME", "VERSION", "COPIES", "FILES"], screen), ...rows], screen),
    nextLine("upskill history <name>", screen)
  );
}

// src/cli/history.ts
function compare({ id, entries, present }, wanted) {
  const named = wanted === void 0 ? void 0 : versionNamed(wanted, entries.map(({ version }) => version).reverse(), id);
  const entry = entries.find(({ version, isPresent }) => named ? version === named : !isPresent);
  return entry && { id: idOf(entry.version), tree: entry.tree, files: changesBetween(entry.tree.files, present.files) };
}
async function history(name, wanted, options, context) {
  if (name === void 0 && options.diff)
    throw new InputError("usage", "--diff needs a name: upskill history <name> --diff");
  const managed = openManaged(context);
  const { folders } = managed;
  const snapshots = openSnapshots(folders, context);
  const { state } = readState(folders.config);
  const found = name === void 0 ? void 0 : findManaged(name, managed, snapshots, context);
  const isOfNote = (install) => isPinned(state, install.id) || hasHistory(install, snapshots, folders);
  const installs = withinFlags(found?.installs ?? readInstalls(folders), options, context).filter(
    (install) => found || isOfNote(install)
  );
  const skills = found ? found.skill ? [found.skill] : [] : uniqueBy(skillsInStore(snapshots), ({ path }) => path);
  const histories = [
    ...installs.map((install) => pluginHistory(install, isPinned(state, install.id), snapshots, folders)),
    ...skills.map((skill) => skillHistory(skill, snapshots, folders))
  ];
  const comparisonOf = (item) => wanted !== void 0 || options.diff ? compare(item, wanted) : void 0;
  if (options.json) {
    const described = histories.map((item) => {
      const { id, files, tree } = comparisonOf(item) ?? {};
      const diff = tree && options.diff ? diffLines(tree, item.present).join("\n") : void 0;
      return { ...historyJson(item), comparison: tree ? { id, files, diff } : null };
    });
    context.stdout.write(jsonDocument({ histories: described }));
    return;
  }
  const screen = screenFor(context, context.stdout);
  const sections = histories.flatMap((item) => {
    const comparison = comparisonOf(item);
    if (!comparison) return historySections(item, screen);
    const { id, files, tree } = comparison;
    return [
      ...historySections(item, screen),
      say(`Since ${id}, ${changeNames(files, 50)}`, screen),
      options.diff ? paintedDiff(tree, item.present, screen) : []
    ];
  });
  const hasCopies = histories.some(({ entries }) => entries.length > 0);
  const footer = !hasCopies ? say("There is no earlier copy of it.", screen) : options.diff ? [] : historyFooter(histories, screen);
  context.stdout.write(found ? page(...sections, footer) : renderOverview(histories, screen));
}
export {
  history
};
