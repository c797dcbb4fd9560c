"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");
const require_shared = require("./shared.js");
const require_core = require("./core.js");
const require_changes = require("./changes.js");
const require_git = require("./git.js");
const require_semver$1 = require("./semver.js");
const require_diff = require("./diff.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_crypto = require("node:crypto");
let node_stream = require("node:stream");
let node_zlib = require("node:zlib");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
// src/manager/history/plugin-copies.ts
function seriesOf(install) {
	return `plugin ${require_shared.installKey(install)}`;
}
function keepPluginSteps(install, tree, reason, next) {
	const { id, record, folder } = install;
	const details = {
		version: FORMAT_VERSION$1,
		series: seriesOf(install),
		plugin: id,
		record,
		next
	};
	return [require_changes.checkStep(folder, {
		isFolder: true,
		...require_shared.listingOf(tree)
	}, true), require_changes.recordStep(reason, folder, details, tree)];
}
function keptVersion(snapshot, { config }) {
	const { record, next } = snapshot.details;
	return {
		digest: require_shared.digestOf(require_shared.authoredFiles(snapshot)),
		version: record.version ?? "unknown",
		takenAt: Date.parse(snapshot.takenAt),
		reason: snapshot.reason,
		tree: require_changes.storedTree(require_changes.snapshotStore(config), snapshot),
		folder: snapshot.root,
		record,
		next
	};
}
function keptVersions(install, snapshots, folders) {
	return snapshots.filter(({ details }) => details.series === seriesOf(install) && require_core.conform(detailsSchema, details).ok).map((snapshot) => keptVersion(snapshot, folders));
}
function earlierCachedFolders({ id, record, folder: present }, { pluginsRoot }) {
	const parent = node_path.default.dirname(require_core.cachePath(pluginsRoot, id, "any"));
	const installedAt = Date.parse(record.lastUpdated ?? "") || Number.POSITIVE_INFINITY;
	return require_start.entriesOf(parent).filter((entry) => entry.isDirectory() && !require_shared.isTemporaryName(entry.name)).map(({ name }) => node_path.default.join(parent, name)).filter((folder) => folder !== present && require_shared.orphanedAt(folder) !== void 0 && filledAt(folder) <= installedAt);
}
function filledAt(folder) {
	return Math.min(...require_start.entriesOf(folder).slice(0, 100).map(({ name }) => require_start.modifiedAt(node_path.default.join(folder, name)) ?? 0));
}
function hasHistory(install, snapshots, folders) {
	return keptVersions(install, snapshots, folders).length + earlierCachedFolders(install, folders).length > 0;
}
function cachedVersions(install, folders) {
	return earlierCachedFolders(install, folders).flatMap((folder) => {
		const [manifest, tree, takenAt = 0] = [
			require_core.readManifest(folder),
			require_shared.installedTree(folder),
			require_shared.orphanedAt(folder)
		];
		const version = manifest.ok && manifest.value?.version || node_path.default.basename(folder).replace(/-restored-\w+$/, "");
		const next = Math.abs(takenAt - Date.parse(install.record.lastUpdated ?? "")) < SAME_MOMENT_MS ? {
			version: install.version,
			digest: ""
		} : void 0;
		const digest = require_shared.digestOf(require_shared.authoredFiles(tree));
		return tree.files.length > 0 ? {
			digest,
			version,
			takenAt,
			reason: "cache",
			tree,
			folder,
			next
		} : [];
	});
}
function pluginVersions(install, snapshots, folders) {
	const versions = keptVersions(install, snapshots, folders);
	const cached = cachedVersions(install, folders).filter(({ digest }) => !versions.some((kept) => kept.digest === digest));
	for (const copy of cached) versions.splice(versions.findLastIndex(({ takenAt }) => takenAt <= copy.takenAt) + 1, 0, copy);
	return versions;
}
function integrityOf({ version, folder }, kept) {
	const isVouched = ({ reason }) => reason === "after-update" || reason === "snapshot";
	const same = kept.filter((copy) => copy.version === version);
	const recorded = same.findLast(isVouched) ?? same[0];
	const recordedSha256 = recorded?.digest ?? kept.findLast(({ next }) => next?.version === version)?.next?.digest ?? null;
	if (!require_start.isFolder(folder)) return {
		state: "missing",
		sha256: null,
		recordedSha256,
		changes: []
	};
	const files = require_shared.authoredFiles(require_shared.installedTree(folder));
	const sha256 = require_shared.digestOf(files);
	return {
		state: recordedSha256 === null ? "unrecorded" : recordedSha256 === sha256 ? "intact" : "modified",
		sha256,
		recordedSha256,
		changes: recorded ? require_shared.changesBetween(require_shared.authoredFiles(recorded.tree), files) : []
	};
}
var FORMAT_VERSION$1, SAME_MOMENT_MS, detailsSchema;
function init_plugin_copies() {
	return (init_plugin_copies = require_rolldown_runtime.__esmMin((() => {
		require_core.init_dist();
		require_changes.init_file_plans();
		require_changes.init_journal();
		require_changes.init_snapshots();
		require_shared.init_cache();
		require_shared.init_installs();
		require_core.init_manifest();
		require_core.init_registry();
		require_start.init_files();
		require_core.init_schema$1();
		require_shared.init_tree();
		FORMAT_VERSION$1 = 1;
		SAME_MOMENT_MS = 1e3;
		detailsSchema = require_core.objectWith({
			version: require_core.literal$1(FORMAT_VERSION$1),
			record: require_core.objectWith({
				installPath: require_core.string(),
				version: require_core.optional(require_core.string())
			}),
			next: require_core.optional(require_core.objectWith({
				version: require_core.string(),
				digest: require_core.string()
			}))
		});
	})))();
}
// src/manager/history/skill-copies.ts
function localSkill({ id, path: file }) {
	const isFile = !require_core.isSkillFileName(node_path.default.basename(file));
	return {
		id,
		path: require_start.realPath(isFile ? file : node_path.default.dirname(file)),
		isFile
	};
}
function skillsInStore(snapshots) {
	return snapshots.flatMap(({ details: { version, skill, path: at, isFile } }) => version === FORMAT_VERSION && typeof skill === "string" && typeof at === "string" && node_path.default.isAbsolute(at) ? {
		id: skill,
		path: isFile === true ? at : require_start.realPath(at),
		isFile: isFile === true
	} : []);
}
function replacedAt(target, snapshots) {
	const copy = snapshots.findLast((snapshot) => require_changes.isCopyOf(snapshot, target));
	return copy ? [{
		id: target,
		path: target,
		isFile: copy.details.isFile === true
	}] : [];
}
function rootOf(skill) {
	return skill.isFile ? node_path.default.dirname(skill.path) : skill.path;
}
function isRepository(skill) {
	return !skill.isFile && require_start.entryExists(node_path.default.join(skill.path, ".git"));
}
function withLinkedText(tree, folder) {
	const main = tree.files.find((file) => require_core.isSkillFileName(file.path) && file.link !== void 0);
	if (!main) return tree;
	const original = node_path.default.dirname(require_start.realPath(require_shared.placeIn(folder, main.path)));
	const files = tree.files.map((file) => {
		const target = file.link === void 0 ? folder : require_start.realPath(require_shared.placeIn(folder, file.path));
		return !require_start.isInside(target, folder) && (file === main || target === require_shared.placeIn(original, file.path)) && require_start.isFile(target) ? {
			...file,
			linked: {
				sha256: require_shared.sha256(require_shared.bytesOf(target)),
				mode: node_fs.default.statSync(target).mode & 511
			}
		} : file;
	});
	return {
		...tree,
		files,
		content: (file) => file.linked ? require_shared.bytesOf(require_shared.placeIn(folder, file.path)) : tree.content(file)
	};
}
function presentTree(skill) {
	if (!require_start.entryExists(skill.path)) return require_shared.NO_FILES;
	if (skill.isFile && require_changes.kindOf(skill.path) === "folder") throw new require_start.InputError("would-overwrite", `${skill.path} is a folder now, and the copy is of a file. Move the folder away first.`);
	if (!skill.isFile) return withLinkedText(require_shared.readTree(skill.path, { skips: (name) => name === ".git" }), skill.path);
	return {
		...require_shared.readTree(rootOf(skill), { skips: (name) => name !== node_path.default.basename(skill.path) }),
		folders: void 0
	};
}
function bareLinks(skill, { files }) {
	const leadsOut = ({ path: name }) => !require_start.isInside(require_start.realPath(require_shared.placeIn(rootOf(skill), name)), skill.path);
	return files.filter((file) => file.link !== void 0 && !file.linked && leadsOut(file)).map(({ path: name }) => name);
}
function keepSkillSteps(skill, tree, reason) {
	const { id, path: at, isFile } = skill;
	const details = {
		version: FORMAT_VERSION,
		series: `skill ${at}`,
		skill: id,
		path: at,
		isFile
	};
	const record = tree.files.length > 0 ? [require_changes.recordStep(reason, rootOf(skill), details, tree)] : [];
	return [require_changes.checkStep(at, require_changes.readEntry(at)), ...record];
}
function beforeFix(skill, { reason, details, files: [file] }) {
	if (reason !== "fix" || details.action !== "edit" || !file) return void 0;
	const [edited, main] = [require_start.realPath(require_core.asString(details.path) ?? ""), node_path.default.join(skill.path, require_core.SKILL_FILE)];
	if (require_start.isInside(edited, skill.path)) return {
		...file,
		path: node_path.default.relative(rootOf(skill), edited).split(node_path.default.sep).join("/")
	};
	if (!require_start.isLink(main) || require_start.realPath(main) !== edited) return void 0;
	const link = node_fs.default.readlinkSync(main);
	return {
		path: require_core.SKILL_FILE,
		sha256: require_shared.sha256(link),
		mode: 511,
		link,
		linked: {
			sha256: file.sha256,
			mode: file.mode
		}
	};
}
function isOfSkill(snapshot, skill) {
	const { series, version, skill: id, path: at, isFile } = snapshot.details;
	if (require_changes.isCopyOf(snapshot, skill.path)) return isFile === skill.isFile;
	if (version !== FORMAT_VERSION || typeof at !== "string" || series !== `skill ${at}`) return false;
	return at === skill.path || id === skill.id && require_start.realPath(at) === skill.path;
}
function skillVersions(skill, snapshots, store) {
	return snapshots.flatMap((snapshot) => {
		const { reason, details, takenAt } = snapshot;
		const edited = beforeFix(skill, snapshot);
		if (!edited && !isOfSkill(snapshot, skill)) return [];
		const tree = {
			...require_changes.storedTree(store, snapshot),
			...edited && { files: [edited] }
		};
		const isPartial = edited !== void 0 || details.isPartial === true;
		return {
			digest: require_shared.digestOf(tree.files),
			takenAt: Date.parse(takenAt),
			reason,
			tree,
			isPartial
		};
	});
}
function onPresentLink(file, present) {
	const now = file.link === void 0 ? void 0 : present.files.find((other) => other.path === file.path && other.linked);
	if (!now) return file;
	return file.linked ? {
		...now,
		linked: file.linked
	} : now.link === file.link ? now : file;
}
function treeAfter({ tree, isPartial }, present) {
	const stored = tree.files.map((file) => onPresentLink(file, present));
	const names = new Set(stored.map((file) => file.path));
	const files = [...isPartial ? present.files.filter((file) => !names.has(file.path)) : [], ...stored];
	const emptyFolders = isPartial ? present.emptyFolders : tree.emptyFolders;
	const isNeeded = (folder) => folder === "" || [...emptyFolders, ...files.map((file) => file.path)].some((name) => `${name}/`.startsWith(`${folder}/`));
	const folders = require_core.uniqueBy([...tree.folders ?? [], ...(present.folders ?? []).filter((folder) => isNeeded(folder.path))], (folder) => folder.path).sort((a, b) => a.path < b.path ? -1 : 1);
	const isFromPresent = new Set(present.files);
	return {
		files,
		emptyFolders,
		folders,
		content: (file) => (isFromPresent.has(file) ? present : tree).content(file)
	};
}
var FORMAT_VERSION;
function init_skill_copies() {
	return (init_skill_copies = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_entry();
		require_changes.init_file_plans();
		require_changes.init_journal();
		require_changes.init_snapshots();
		require_core.init_load();
		require_core.init_search();
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_json$1();
		require_shared.init_tree();
		FORMAT_VERSION = 1;
	})))();
}
// src/manager/history/history.ts
function entriesOf(versions, present, treeOf) {
	const distinct = versions.filter(({ digest, version }, index) => digest !== versions[index - 1]?.digest || version !== versions[index - 1]?.version);
	const trees = distinct.map(treeOf);
	const presentDigest = require_shared.digestOf(present.files);
	return distinct.map((version, index) => {
		const [tree = require_shared.NO_FILES, earlier] = [trees[index], trees[index - 1]];
		return {
			version,
			tree,
			isPresent: require_shared.digestOf(tree.files) === presentDigest,
			changes: earlier ? require_shared.changesBetween(earlier.files, tree.files) : null
		};
	}).reverse();
}
function pluginHistory(install, pinned, snapshots, folders) {
	const { id, folder } = install;
	const present = require_start.isFolder(folder) ? require_shared.authored(require_shared.installedTree(folder)) : require_shared.NO_FILES;
	return {
		id,
		install,
		path: folder,
		pinned,
		integrity: integrityOf(install, keptVersions(install, snapshots, folders)),
		present,
		entries: entriesOf(pluginVersions(install, snapshots, folders), present, ({ tree }) => require_shared.authored(tree))
	};
}
function skillHistory(skill, snapshots, { config }) {
	const versions = skillVersions(skill, snapshots, require_changes.snapshotStore(config));
	const present = presentTree(skill);
	const sha256 = present.files.length > 0 ? require_shared.digestOf(present.files) : null;
	const whole = versions.filter(({ isPartial }) => !isPartial);
	const same = whole.find((version) => require_shared.digestOf(treeAfter(version, present).files) === sha256);
	const recorded = same ?? whole.at(-1);
	const state = sha256 === null ? "missing" : !recorded ? "unrecorded" : same ? "intact" : "modified";
	const changes = recorded && sha256 ? require_shared.changesBetween(treeAfter(recorded, present).files, present.files) : [];
	return {
		id: skill.id,
		path: skill.path,
		pinned: false,
		integrity: {
			state,
			sha256,
			recordedSha256: recorded?.digest ?? null,
			changes
		},
		present,
		entries: entriesOf(versions, present, (version) => treeAfter(version, present))
	};
}
function init_history() {
	return (init_history = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_snapshots();
		require_shared.init_cache();
		require_start.init_files();
		require_shared.init_tree();
		init_plugin_copies();
		init_skill_copies();
	})))();
}
// src/manager/history/version.ts
function idOf({ digest }) {
	return digest.slice(0, 8);
}
function versionNamed(wanted, versions, name) {
	const byVersion = versions.filter(({ version }) => version?.replace(/^v/, "") === wanted.replace(/^v/, ""));
	const byStart = wanted.length < 4 ? [] : versions.filter(({ digest, version = "" }) => digest.startsWith(wanted) || /^[\da-f]{12}/.test(version) && version.startsWith(wanted));
	const matches = byVersion.length > 0 ? byVersion : byStart;
	const found = matches.findLast(({ reason }) => reason !== "cache") ?? matches.at(-1);
	if (found) return found;
	const known = [...new Set(versions.map((version) => version.version ?? idOf(version)).reverse())];
	const next = known.length > 0 ? `There are: ${require_core.nameSome(known, 8)}. See: ${require_start.commandFor("upskill history", name)}` : "It has no history yet.";
	throw new require_start.InputError("not-found", `No copy of ${name} is named "${wanted}". ${next}`, { suggestions: known });
}
function stepBack(versions, isPresent) {
	const chosen = versions.filter(({ reason }) => reason !== "before-rollback");
	const at = chosen.findLastIndex(isPresent);
	return (at < 0 ? chosen : chosen.slice(0, at)).findLast((version) => !isPresent(version));
}
function nothingEarlier(name, hasHistory, howToStart) {
	const next = hasHistory ? `To pick another, see: ${require_start.commandFor("upskill history", name)}` : howToStart;
	return new require_start.InputError("nothing-to-undo", `There is no earlier copy of ${name}. ${next}`);
}
function init_version() {
	return (init_version = require_rolldown_runtime.__esmMin((() => {
		require_start.init_errors$1();
		require_start.init_shell_command();
		require_core.init_text$1();
	})))();
}
// src/views/manager/diff.ts
function textOf$1(tree, file) {
	if (!file) return "";
	if (file.link !== void 0 && !file.linked) return `(a link to ${file.link})\n`;
	const bytes = tree.content(file);
	const text = bytes.length > MAX_TEXT_BYTES$1 ? void 0 : require_shared.decodeText(bytes);
	return text?.includes("\0") ? void 0 : text;
}
function hunkLines(before, after) {
	if (before === void 0 || after === void 0) return ["(binary, or over 2 MB)"];
	const patch = require_diff.structuredPatch("", "", before, after, "", "", {
		context: 3,
		maxEditLength: MAX_EDIT_LENGTH
	});
	const marked = (mark, text) => text ? text.replace(/\n$/, "").split("\n").map((line) => mark + line) : [];
	if (!patch) return [
		"@@ the whole file @@",
		...marked("-", before),
		...marked("+", after)
	];
	return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`, ...lines]);
}
function diffLines(before, after) {
	const [old, now] = [before, after].map(({ files }) => new Map(files.map((file) => [file.path, file])));
	return require_shared.changesBetween(before.files, after.files).flatMap(({ path }) => {
		const [was, is] = [old?.get(path), now?.get(path)];
		const hunks = hunkLines(textOf$1(before, was), textOf$1(after, is));
		const runs = (file) => file !== void 0 && file.link === void 0 && (file.mode & 64) > 0;
		return [
			`--- ${was ? `a/${path}` : "/dev/null"}`,
			`+++ ${is ? `b/${path}` : "/dev/null"}`,
			...is && runs(is) !== runs(was) ? [runs(is) ? "(now executable)" : "(no longer executable)"] : [],
			...hunks.length === 0 && was && is && was.sha256 !== is.sha256 ? ["(only its encoding differs)"] : hunks
		];
	});
}
function paintedDiff(before, after, { colors }) {
	return diffLines(before, after).map((line) => {
		return (/^(---|\+\+\+) /.test(line) ? colors.bold : {
			"+": colors.green,
			"-": colors.red,
			" ": String
		}[line.charAt(0)] ?? colors.dim)(line.replace(/\r$/, "").split("	").map(require_core.printable).join("	"));
	});
}
var MAX_TEXT_BYTES$1, MAX_EDIT_LENGTH;
function init_diff() {
	return (init_diff = require_rolldown_runtime.__esmMin((() => {
		require_diff.init_libesm();
		require_shared.init_encoding();
		require_shared.init_tree();
		require_core.init_terminal();
		MAX_TEXT_BYTES$1 = 2097152;
		MAX_EDIT_LENGTH = 4e3;
	})))();
}
// src/views/manager/words.ts
function header(labels, { colors }) {
	return labels.map((text) => ({
		text,
		paint: colors.bold
	}));
}
function nextLine(command, screen, lead = "Next: ") {
	return require_core.wrap(screen.colors.cyan(require_core.printable(command)), screen, lead);
}
function shortVersion(version) {
	return require_core.excerpt(require_core.printable(version ?? "-"), MAX_VERSION_LENGTH);
}
function installName({ id, record: { scope, projectPath } }) {
	return scope === "user" ? id : `${id} (${[scope, projectPath].filter(Boolean).join(" ")})`;
}
function installJson({ id, record }) {
	return {
		id,
		scope: record.scope,
		projectPath: record.projectPath ?? null
	};
}
function versionStep({ installed, latest, isDowngrade }) {
	if (installed === latest) return `${shortVersion(installed)}, with new content`;
	return `${shortVersion(installed)} → ${shortVersion(latest)}${isDowngrade ? ", a downgrade" : ""}`;
}
function changeTally(changes) {
	const byKind = require_core.groupBy(changes, ({ change }) => change);
	return [
		"changed",
		"added",
		"removed"
	].flatMap((kind) => byKind.has(kind) ? `${byKind.get(kind)?.length} ${kind}` : []).join(", ");
}
function changeNames(changes, most = 4) {
	if (changes.length === 0) return "no file differs";
	return `${changeTally(changes)}: ${require_core.printable(require_core.nameSome(changes.map(({ path }) => path), most))}`;
}
function size(bytes) {
	const [unit, scale] = [
		["GB", 1e9],
		["MB", 1e6],
		["kB", 1e3]
	].find(([, least]) => bytes >= least) ?? [];
	return unit ? `${(bytes / scale).toFixed(1)} ${unit}` : require_core.count(bytes, "byte");
}
function sharedCauses(items, screen) {
	return [...require_core.groupBy(items.filter(([, message]) => message), ([, message]) => message ?? "")].flatMap(([message, named]) => [...require_core.wrap(screen.colors.bold(require_core.prose(require_core.nameSome([...new Set(named.map(([name]) => name))], 5), screen)), screen), ...require_core.say(message, screen, "  ")]);
}
var MAX_VERSION_LENGTH;
function init_words() {
	return (init_words = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		require_core.init_layout();
		require_core.init_terminal();
		MAX_VERSION_LENGTH = 21;
	})))();
}
// src/views/manager/history.ts
function historyJson({ id, install, path, pinned, integrity, entries }) {
	return {
		...install ? installJson(install) : {
			id,
			scope: null,
			projectPath: null
		},
		kind: install ? "plugin" : "skill",
		path,
		installed: install?.version ?? null,
		pinned,
		integrity,
		versions: entries.map(({ version, isPresent, changes }) => ({
			id: idOf(version),
			sha256: version.digest,
			version: version.version ?? null,
			takenAt: require_core.isoTime(version.takenAt || null),
			reason: version.reason,
			installed: isPresent,
			changes
		}))
	};
}
function integrityLine({ state, sha256, changes }, id, { colors }) {
	if (state === "intact") return `${colors.green("match")} their recorded SHA-256, ${sha256?.slice(0, 12)}`;
	if (state === "missing") return colors.red("are gone");
	if (state === "unrecorded") return `have no recorded SHA-256. To record one: ${require_core.printable(require_start.commandFor("upskill snapshot", id))}`;
	return `${colors.yellow("differ")} from their recorded SHA-256${changes.length > 0 ? `; ${changeNames(changes)}` : ""}`;
}
function nameOf({ id, install }, screen) {
	return require_core.prose(install ? installName(install) : id, screen);
}
function historySections(history, screen) {
	const { id, install, path, pinned, integrity, entries } = history;
	const rows = entries.map(({ version, isPresent, changes }) => [
		{
			text: `${isPresent ? "*" : " "} ${idOf(version)}`,
			paint: isPresent ? screen.colors.green : void 0
		},
		...install ? [{ text: shortVersion(version.version) }] : [],
		{ text: require_core.ago(version.takenAt, screen.now) },
		{ text: require_core.printable(version.reason.replace("-", " ")) },
		{ text: changes ? changeTally(changes) || "none" : "-" }
	]);
	const title = `${screen.colors.bold(nameOf(history, screen))}${install ? ` ${shortVersion(install.version)}` : ""}${pinned ? ", pinned" : ""}`;
	return [[...require_core.wrap(title, screen), ...require_core.facts([["Path", [require_core.prose(path, screen)]], ["Files", [integrityLine(integrity, id, screen)]]], screen)], rows.length > 0 ? require_core.table([header([
		"  ID",
		...install ? ["VERSION"] : [],
		"KEPT",
		"WHY",
		"FILES"
	], screen), ...rows], screen) : []];
}
function historyFooter([first], screen) {
	if (!first) return [];
	const hasPresent = first.entries.some(({ isPresent }) => isPresent);
	return [
		...require_core.say(`${hasPresent ? "* is what you have now. " : ""}The newest ${require_changes.RETENTION.newest} copies stay, and others for ${require_changes.RETENTION.days} days.`, screen),
		...nextLine(`${require_start.commandFor("upskill history", first.id)} <id> --diff`, screen, "To compare: "),
		...nextLine(`${require_start.commandFor("upskill rollback", first.id)} <${first.install ? "version or " : ""}id>`, screen, "To return:  ")
	];
}
function renderOverview(histories, screen) {
	if (histories.length === 0) return require_core.page(require_core.say("There is no history yet. upskill update keeps a copy of each plugin that it updates, and upskill snapshot keeps your own skills.", screen));
	const rows = histories.map((history) => [
		{ text: nameOf(history, screen) },
		{ text: shortVersion(history.install?.version) + (history.pinned ? ", pinned" : "") },
		{ text: String(history.entries.length) },
		{
			text: history.integrity.state,
			paint: history.integrity.state === "intact" ? screen.colors.green : screen.colors.yellow
		}
	]);
	return require_core.page(require_core.table([header([
		"NAME",
		"VERSION",
		"COPIES",
		"FILES"
	], screen), ...rows], screen), nextLine(require_start.shellCommand("upskill history <name>"), screen));
}
function init_history$1() {
	return (init_history$1 = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_retention();
		init_version();
		require_start.init_shell_command();
		require_core.init_text$1();
		require_core.init_layout();
		require_core.init_terminal();
		require_core.init_words();
		init_words();
	})))();
}
// src/manager/history/other-project.ts
function leadsTo(claudeFolder, target) {
	return ["skills", "commands"].map((name) => node_path.default.join(claudeFolder, name)).flatMap((folder) => [folder, ...require_start.entriesOf(folder).flatMap((entry) => entry.isSymbolicLink() ? node_path.default.join(folder, entry.name) : [])]).some((place) => require_start.isInside(target, require_start.realPath(place)));
}
function belongsHere(target, { config, cwd, repositoryRoot, walk }) {
	const claudeFolders = [config, ...walk.map((folder) => node_path.default.join(folder, ".claude"))];
	return require_start.isInside(target, repositoryRoot ?? cwd) || claudeFolders.some((folder) => require_start.isInside(target, require_start.realPath(folder)) || leadsTo(folder, target));
}
function otherProjectOf(target, locations) {
	const { config, cwd, home } = locations;
	if (require_start.isInside(target, require_start.realPath(config))) return void 0;
	const project = /^(.+)[\\/]\.claude[\\/]/.exec(target)?.[1] ?? require_start.ancestry(target).find((folder) => folder !== require_start.realPath(home) && leadsTo(node_path.default.join(folder, ".claude"), target));
	if (!project) return void 0;
	return require_start.isFolder(project) && (require_start.isInside(cwd, project) || require_start.isThisProject(project, locations)) ? void 0 : project;
}
function init_other_project() {
	return (init_other_project = require_rolldown_runtime.__esmMin((() => {
		require_start.init_locations();
		require_start.init_files();
	})))();
}
// src/cli/manager/managed.ts
function openManaged(context) {
	const library = require_core.readLibrary(context);
	return {
		library,
		folders: {
			pluginsRoot: library.setup.locations.pluginsRoot,
			config: require_start.locate(context, context.env).config
		}
	};
}
function openSnapshots({ config }, context) {
	const { snapshots, skipped } = require_changes.readSnapshots(require_changes.snapshotStore(config));
	for (const note of skipped) require_shared.warn(`Skipped: ${note}`, context);
	return snapshots;
}
function withinFlags(installs, { scope, project }, { cwd, home }) {
	const wanted = project === void 0 ? void 0 : require_start.realPath(node_path.default.resolve(cwd, require_start.expandHome(project, home)));
	const kept = installs.filter(({ record }) => (scope?.includes(record.scope) ?? true) && (!wanted || record.projectPath !== void 0 && require_start.realPath(record.projectPath) === wanted));
	if (kept.length > 0 || installs.length === 0) return kept;
	const places = [...new Set(installs.map(({ record }) => [record.scope, record.projectPath].filter(Boolean).join(" ")))];
	throw new require_start.InputError("not-found", `No install is in that scope or project. They are in: ${places.join(", ")}.`);
}
function installFlags({ scope, project }, { cwd, home }) {
	return [...scope ? ["--scope", scope.join(",")] : [], ...project === void 0 ? [] : ["--project", node_path.default.resolve(cwd, require_start.expandHome(project, home))]];
}
function ambiguous(name, choices) {
	return new require_start.InputError("ambiguous", `"${name}" could mean ${choices.join(" or ")}. Give one of those.`, { choices });
}
function installsNamed(name, installs) {
	const named = installs.filter((install) => require_shared.isNamed(install, name));
	const ids = [...new Set(named.map(({ id }) => id))];
	if (ids.length <= 1) return named;
	if (ids.includes(name)) return named.filter(({ id }) => id === name);
	throw ambiguous(name, ids);
}
function noSuchPlugin(name, installs, library) {
	const { skills, plugins } = require_core.lookUp(name, library);
	const owner = [...plugins, ...skills.map(({ plugin }) => plugin)].find((plugin) => installs.some(({ id }) => id === plugin?.id));
	if (owner) return new require_start.InputError("not-found", `"${name}" is part of the plugin ${owner.id}, which is handled as a whole. Give that name.`, { suggestions: [owner.id] });
	if (skills.length + plugins.length > 0) return new require_start.InputError("not-found", `"${name}" was not installed from a marketplace, so this does not apply to it.`, { suggestions: [] });
	const candidates = installs.map(({ id }) => ({
		label: id,
		names: [id, require_core.splitPluginId(id).name]
	}));
	return require_start.notFound("installed plugin", name, require_core.nearNames(name, candidates));
}
function skillsNamed(name, { library }, snapshots, context) {
	const { skills, plugins } = require_core.lookUp(name, library);
	const inSkillsFolder = plugins.flatMap(({ id, root }) => root && require_core.splitPluginId(id).marketplace === "skills-dir" ? {
		id,
		path: require_start.realPath(root),
		isFile: false
	} : []);
	const found = [...skills.filter(({ plugin, source }) => !plugin && source !== "managed").map(localSkill), ...inSkillsFolder];
	const asPath = node_path.default.resolve(context.cwd, require_start.expandHome(name, context.home));
	const asRealPath = require_changes.locationOf(asPath);
	const stored = skillsInStore(snapshots).filter((skill) => [skill.id, node_path.default.basename(skill.path, ".md")].includes(name) || skill.path === asRealPath);
	const here = stored.filter((skill) => !otherProjectOf(skill.path, library.setup.locations));
	const replaced = [asRealPath, require_start.realPath(asPath)].flatMap((target) => replacedAt(target, snapshots));
	const likeliest = [
		/[\\/]/.test(name) && !found.some((skill) => skill.path === asRealPath) ? replaced.slice(0, 1) : [],
		found,
		here,
		stored,
		replaced.slice(0, 1)
	].find((some) => some.length > 0);
	return require_core.uniqueBy(likeliest ?? [], (skill) => skill.path);
}
function findManaged(name, managed, snapshots, context) {
	const skills = skillsNamed(name, managed, snapshots, context);
	const all = skills.length > 0 && managed.library.problems.some(({ code }) => code === "registry-unreadable") ? [] : require_shared.readInstalls(managed.folders);
	const installs = installsNamed(name, all);
	const choices = [...new Set(installs.map(({ id }) => id)), ...skills.map((skill) => skill.path)];
	if (choices.length > 1) throw ambiguous(name, choices);
	if (choices.length === 1) return {
		installs,
		skill: skills[0]
	};
	const { skills: others, plugins } = require_core.lookUp(name, managed.library);
	if (others.length + plugins.length > 0) throw noSuchPlugin(name, all, managed.library);
	throw require_start.notFound("plugin or skill", name, require_core.suggestNames(name, managed.library));
}
function init_managed() {
	return (init_managed = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_entry();
		require_changes.init_snapshots();
		require_core.init_library();
		require_start.init_locations();
		require_shared.init_installs();
		require_core.init_plugin();
		require_core.init_registry();
		init_other_project();
		init_skill_copies();
		require_core.init_lookup();
		require_start.init_errors$1();
		require_start.init_files();
		require_start.init_errors();
		require_shared.init_warning();
	})))();
}
// src/cli/manager/history.ts
var history_exports = require_rolldown_runtime.__exportAll({ history: () => history }, 1);
function compare({ id, entries, present }, wanted) {
	const named = wanted === void 0 ? void 0 : versionNamed(wanted, entries.map(({ version }) => version).reverse(), id);
	const entry = entries.find(({ version, isPresent }) => named ? version === named : !isPresent);
	return entry && {
		id: idOf(entry.version),
		tree: entry.tree,
		files: require_shared.changesBetween(entry.tree.files, present.files)
	};
}
async function history(name, wanted, options, context) {
	if (name === void 0 && options.diff) throw new require_start.InputError("usage", `--diff needs a name: ${require_start.shellCommand("upskill history <name> --diff")}`);
	const managed = openManaged(context);
	const { folders } = managed;
	const snapshots = openSnapshots(folders, context);
	const { state } = require_core.readState(folders.config);
	const found = name === void 0 ? void 0 : findManaged(name, managed, snapshots, context);
	const isOfNote = (install) => require_core.isPinned(state, install.id) || hasHistory(install, snapshots, folders);
	const installs = withinFlags(found?.installs ?? require_shared.readInstalls(folders), options, context).filter((install) => found || isOfNote(install));
	const skills = found ? found.skill ? [found.skill] : [] : require_core.uniqueBy(skillsInStore(snapshots), ({ path }) => path);
	const histories = [...installs.map((install) => pluginHistory(install, require_core.isPinned(state, install.id), snapshots, folders)), ...skills.flatMap((skill) => {
		try {
			return skillHistory(skill, snapshots, folders);
		} catch (error) {
			if (found || !(error instanceof require_start.InputError)) throw error;
			require_shared.warn(`${skill.id} was skipped: ${error.message}`, context);
			return [];
		}
	})];
	const comparisonOf = (item) => wanted !== void 0 || options.diff ? compare(item, wanted) : void 0;
	if (options.json) {
		const described = histories.map((item) => {
			const { id, files, tree } = comparisonOf(item) ?? {};
			const diff = tree && options.diff ? diffLines(tree, item.present).join("\n") : void 0;
			return {
				...historyJson(item),
				comparison: tree ? {
					id,
					files,
					diff
				} : null
			};
		});
		context.stdout.write(require_core.jsonDocument({ histories: described }));
		return;
	}
	const screen = require_core.screenFor(context, context.stdout);
	const sections = histories.flatMap((item) => {
		const comparison = comparisonOf(item);
		if (!comparison) return historySections(item, screen);
		const { id, files, tree } = comparison;
		return [
			...historySections(item, screen),
			require_core.say(`Since ${id}, ${changeNames(files, 50)}`, screen),
			options.diff ? paintedDiff(tree, item.present, screen) : []
		];
	});
	const footer = !histories.some(({ entries }) => entries.length > 0) ? require_core.say("There is no earlier copy of it.", screen) : options.diff ? [] : historyFooter(histories, screen);
	context.stdout.write(found ? require_core.page(...sections, footer) : renderOverview(histories, screen));
}
function init_history$2() {
	return (init_history$2 = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_installs();
		init_history();
		init_plugin_copies();
		init_skill_copies();
		init_version();
		require_core.init_known_updates();
		require_start.init_errors$1();
		require_start.init_shell_command();
		require_core.init_state();
		require_shared.init_tree();
		require_core.init_json();
		require_core.init_layout();
		init_diff();
		init_history$1();
		init_words();
		require_core.init_terminal();
		require_shared.init_warning();
		init_managed();
	})))();
}
// src/manager/nudge.ts
function installedVersions(registry) {
	const versionsIn = (records) => require_core.asArray(records).map((record) => require_core.asString(require_core.asObject(record).version) ?? "unknown");
	const all = Object.entries(require_core.asObject(require_core.asObject(registry).plugins)).map(([id, records]) => [id, versionsIn(records)]);
	return new Map(all.filter(([, versions]) => versions.length > 0));
}
function waitingUpdates(state, installed) {
	const plugins = installed ? [...installed].map(([id, versions]) => [require_core.stateKey(id), versions]) : Object.entries(state.installedPlugins).map(([key, { installedVersion }]) => [key, [String(installedVersion)]]);
	return new Map(plugins.flatMap(([key, versions]) => {
		const update = versions.map((version) => require_core.knownUpdate(state, key, version)).find((known) => known?.state === "outdated");
		return update && !update.pinned ? [[key, update.latest ?? "unknown"]] : [];
	}));
}
function init_nudge() {
	return (init_nudge = require_rolldown_runtime.__esmMin((() => {
		require_core.init_json$1();
		require_core.init_known_updates();
	})))();
}
// src/manager/settings.ts
function planPins(plugins, isPinning, config, now) {
	const edits = plugins.map(({ id, version }) => ({
		key: ["pinnedPlugins", require_core.stateKey(id)],
		value: isPinning ? {
			version,
			pinnedAt: new Date(now).toISOString()
		} : void 0
	}));
	return edits.length > 0 ? [[require_changes.stateStep(config, edits)]] : [];
}
function planNudge({ nudgeConfig }, enabled, interval, config) {
	const intervalKeys = interval === void 0 ? [] : [["nudgeConfig", "intervalSessions"], ["sessionsUntilNextNudge"]];
	const edits = [
		{
			key: ["nudgeConfig", "enabled"],
			value: enabled
		},
		...enabled && !nudgeConfig.enabled ? [{ key: ["nudged", "plugins"] }] : [],
		...intervalKeys.map((key) => ({
			key,
			value: interval
		}))
	];
	return [[require_changes.stateStep(config, edits)]];
}
function init_settings() {
	return (init_settings = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_state();
		require_core.init_known_updates();
	})))();
}
// src/views/manager/nudge.ts
function renderNudge(status, screen) {
	const { enabled, intervalSessions, sessionsUntilNextNudge: left, lastUpdateCheck, updatesWaiting, hookLoaded } = status;
	const checkedAt = Date.parse(lastUpdateCheck ?? "");
	const every = intervalSessions === 1 ? "session" : require_core.count(intervalSessions, "session");
	return require_core.page([enabled ? "The nudge is on." : `The nudge is off. To switch it on: ${require_start.shellCommand("upskill nudge on")}`, ...require_core.facts([
		["Checks", [enabled && `every ${every}; the next is in ${require_core.count(left, "session")}`]],
		["Last check", [checkedAt ? require_core.ago(checkedAt, screen.now) : "never"]],
		["Waiting", [updatesWaiting > 0 && `${require_core.count(updatesWaiting, "update")}. To review: ${require_start.shellCommand("upskill update")}`]],
		["Contacts", [enabled && "the remotes that your plugins and skills come from, and nothing else"]],
		["Hook", [enabled && !hookLoaded && "It does not run, since upskill is not installed and enabled as a Claude Code plugin."]]
	], screen)]);
}
function init_nudge$1() {
	return (init_nudge$1 = require_rolldown_runtime.__esmMin((() => {
		require_start.init_shell_command();
		require_core.init_text$1();
		require_core.init_layout();
		require_core.init_words();
	})))();
}
// src/cli/manager/nudge.ts
var nudge_exports = require_rolldown_runtime.__exportAll({ nudge: () => nudge }, 1);
function statusOf(state, { library, folders }) {
	const registry = require_core.readRegistry(folders.pluginsRoot);
	const installed = registry.ok ? installedVersions({ plugins: Object.fromEntries(registry.value) }) : void 0;
	return {
		enabled: state.nudgeConfig.enabled,
		intervalSessions: state.nudgeConfig.intervalSessions,
		sessionsUntilNextNudge: Math.max(state.sessionsUntilNextNudge, 1),
		lastUpdateCheck: require_core.asString(state.lastUpdateCheck) ?? null,
		updatesWaiting: waitingUpdates(state, installed).size,
		hookLoaded: library.plugins.some(({ id, verdict }) => !verdict && require_core.splitPluginId(id).name === "upskill")
	};
}
function intervalFrom(action, sessions) {
	if (action !== "every" && sessions === void 0) return void 0;
	const interval = /^\d+$/.test(sessions ?? "") ? Number(sessions) : 0;
	if (action === "every" && interval >= 1 && interval <= MAX_INTERVAL) return interval;
	throw new require_start.InputError("usage", `Give "every" a whole number of sessions, from 1 to 10,000, as in: ${require_start.shellCommand("upskill nudge every 5")}`);
}
async function nudge(action, sessions, options, context) {
	const interval = intervalFrom(action, sessions);
	const screen = require_core.screenFor(context, context.stdout);
	if (action === "status") {
		const managed = openManaged(context);
		const { state, fault } = require_core.readState(managed.folders.config);
		const status = statusOf(state, managed);
		require_shared.warn(fault && `${fault} Defaults are shown in place of what could not be read.`, context);
		context.stdout.write(options.json ? require_core.jsonDocument({ nudge: status }) : renderNudge(status, screen));
		return;
	}
	await require_changes.withRun(options, context, async (run) => {
		const managed = openManaged(context);
		const { config } = managed.folders;
		const { state } = require_core.readState(config);
		const enabled = action !== "off";
		const every = interval ?? state.nudgeConfig.intervalSessions;
		const words = enabled ? `Check for updates every ${every === 1 ? "session" : require_core.count(every, "session")}, in the background. A check contacts the remotes of your plugins and skills.` : "Switch the nudge off: no background checks, and no notices.";
		const applied = await run.propose({
			text: require_core.page(require_core.say(words, screen)),
			question: "Go ahead?",
			plan: planNudge(state, enabled, interval, config),
			details: { nudge: statusOf(state, managed) }
		});
		const status = statusOf(require_core.readState(config).state, managed);
		const done = enabled && !status.hookLoaded ? "Saved. It takes effect once upskill is installed and enabled as a Claude Code plugin." : "Saved.";
		require_changes.conclude(run, {
			applied,
			nudge: status
		}, [applied ? done : require_changes.NOTHING_CHANGED]);
	});
}
var MAX_INTERVAL;
function init_nudge$2() {
	return (init_nudge$2 = require_rolldown_runtime.__esmMin((() => {
		require_core.init_registry();
		init_nudge();
		init_settings();
		require_start.init_errors$1();
		require_core.init_json$1();
		require_start.init_shell_command();
		require_core.init_state();
		require_core.init_text$1();
		require_core.init_json();
		require_core.init_layout();
		init_nudge$1();
		require_core.init_terminal();
		require_changes.init_proposal();
		require_shared.init_warning();
		init_managed();
		MAX_INTERVAL = 1e4;
	})))();
}
// src/views/manager/outdated.ts
function pluginCheckJson(check, pinned) {
	const { install, installed, latest, state, isDowngrade = false, reason = null } = check;
	return {
		...installJson(install),
		installed,
		latest,
		pinned,
		state,
		downgrade: isDowngrade,
		reason
	};
}
function skillCheckJson({ id, folder, source, installed, latest, state, command, reason }) {
	return {
		id,
		path: folder,
		source,
		installed,
		latest,
		state,
		command,
		reason: reason ?? null
	};
}
function inWords(state) {
	return state === "changed-without-bump" ? "changed, no bump" : state;
}
function stateCell(state, text, { colors }) {
	return {
		text,
		paint: state === "current" ? colors.green : state === "unreachable" ? colors.red : state === "unknown" ? colors.dim : colors.yellow
	};
}
function skillCommands(skills, screen) {
	return [...require_core.groupBy(skills.filter(({ state }) => state === "outdated"), ({ command }) => command ?? "")].flatMap(([command, named]) => [...require_core.say(`To update ${require_core.nameSome(named.map(({ id }) => id))}, which upskill does not do for you:`, screen), `  ${screen.colors.cyan(require_core.printable(command))}`]);
}
function tally(checks, noun) {
	const byState = require_core.groupBy(checks, ({ state }) => state);
	const parts = require_start.UPDATE_STATES.flatMap((state) => byState.has(state) ? `${byState.get(state)?.length} ${state.replace("-without-", " without a ")}` : []);
	return checks.length > 0 ? [`${require_core.count(checks.length, noun)}: ${parts.join(", ")}.`] : [];
}
function renderOutdated({ plugins, skills, problems, showsAll, isPinned }, screen) {
	const problemLines = problems.flatMap(({ message }) => require_core.say(message, screen));
	if (plugins.length + skills.length === 0) return require_core.page(require_core.say("There is nothing to check: no plugin is installed, and no skill comes from git or npx skills.", screen), problemLines);
	const isShown = ({ state }) => showsAll || state !== "current" || plugins.length + skills.length <= MOST_ROWS;
	const versions = ({ installed, latest }) => [installed, latest].map((version) => ({ text: shortVersion(version) }));
	const pluginRows = plugins.filter(isShown).map((check) => {
		const { install, state, isDowngrade } = check;
		const text = (isDowngrade ? "downgrade" : inWords(state)) + (isPinned(install.id) ? ", pinned" : "");
		return [
			{ text: require_core.prose(installName(install), screen) },
			...versions(check),
			stateCell(state, text, screen)
		];
	});
	const skillRows = skills.filter(isShown).map((check) => [
		{ text: require_core.printable(check.id) },
		...versions(check),
		stateCell(check.state, check.state, screen)
	]);
	const tableOf = (noun, rows) => rows.length > 0 ? require_core.table([header([
		noun,
		"INSTALLED",
		"LATEST",
		"STATE"
	], screen), ...rows], screen) : [];
	const hidden = plugins.length + skills.length - pluginRows.length - skillRows.length;
	const summary = [
		...tally(plugins, "plugin"),
		...tally(skills, "skill"),
		...hidden > 0 ? ["--all lists the current ones too."] : []
	];
	const causes = [...plugins.filter(isShown).map(({ install, reason }) => [install.id, reason?.message]), ...skills.map(({ id, reason }) => [id, reason?.message])];
	const canUpdate = plugins.some(({ state, install }) => state === "outdated" && !isPinned(install.id));
	return require_core.page(tableOf("PLUGIN", pluginRows), tableOf("SKILL", skillRows), summary.flatMap((line) => require_core.wrap(line, screen)), sharedCauses(causes, screen), problemLines, skillCommands(skills, screen), canUpdate ? nextLine(require_start.shellCommand("upskill update"), screen) : []);
}
var MOST_ROWS;
function init_outdated() {
	return (init_outdated = require_rolldown_runtime.__esmMin((() => {
		require_start.init_states();
		require_start.init_shell_command();
		require_core.init_text$1();
		require_core.init_layout();
		require_core.init_terminal();
		init_words();
		MOST_ROWS = 20;
	})))();
}
// src/manager/updates/catalogues.ts
async function download(url, source, { timeoutMs, scratch, context }) {
	const chunks = [];
	const signal = AbortSignal.timeout(timeoutMs);
	const given = Object.entries(require_core.asObject(source.headers)).map(([name, value]) => [name, String(value)]);
	const headers = {
		"user-agent": "upskill",
		...Object.fromEntries(given)
	};
	async function get(address, redirectsLeft) {
		if (!/^https?:\/\//.test(address)) throw new Error("that is not a web address");
		const { webRequest } = await Promise.resolve().then(() => require("./shared.js")).then((n) => (n.init_web_request(), n.web_request_exports));
		const response = await webRequest(new URL(address), headers, signal, context.env);
		const { statusCode = 0, headers: { location } } = response;
		if (statusCode >= 200 && statusCode < 300) return response;
		response.destroy();
		if (statusCode >= 400 || !location || redirectsLeft === 0) throw new Error(`it answered ${statusCode}`);
		return get(new URL(location, address).href, redirectsLeft - 1);
	}
	try {
		const response = await get(url, given.length > 0 ? 0 : MAX_REDIRECTS);
		const isZipped = response.headers["content-encoding"] === "gzip";
		let size = 0;
		for await (const chunk of isZipped ? (0, node_stream.pipeline)(response, (0, node_zlib.createGunzip)(), () => {}) : response) {
			size += chunk.length;
			if (size > MAX_CATALOGUE_BYTES) throw new Error("its answer is over 64 MB");
			chunks.push(chunk);
		}
	} catch (error) {
		throw new require_git.UnreachableError(url, signal.aborted ? require_git.TOO_LONG : require_start.errorCode(error) ?? require_start.errorMessage(error));
	}
	const file = node_path.default.join(scratch.folder(), "marketplace.json");
	node_fs.default.writeFileSync(file, Buffer.concat(chunks));
	return file;
}
async function freshMarketplace(local, earlier, fetcher) {
	const { source } = local;
	const address = require_core.asString(source.source === "github" ? source.repo : source.url);
	if (address && source.source === "url") {
		const open = async () => ({ marketplace: require_core.openMarketplace(source, await download(address, source, fetcher)) });
		return fetcher.once(address, "catalogue", open);
	}
	if (!address || source.source !== "github" && source.source !== "git") return { marketplace: local };
	const clone = await fetcher.clone({
		url: require_shared.gitUrl(address),
		ref: require_core.asString(source.ref),
		earlier
	});
	const folder = await clone.checkOut();
	const moved = typeof source.path === "string" ? node_path.default.join(folder, source.path) : void 0;
	const open = () => require_core.openMarketplace(moved && require_start.isInside(require_start.realPath(moved), folder) ? {
		source: "file",
		path: moved
	} : source, folder);
	const opened = open();
	await clone.checkOutSubmodules(require_shared.neededSubmodules(opened, folder, await clone.entries()));
	return {
		marketplace: {
			...opened.catalogue.ok ? opened : open(),
			source,
			isReadInPlace: false
		},
		clone
	};
}
var MAX_CATALOGUE_BYTES, MAX_REDIRECTS;
function init_catalogues() {
	return (init_catalogues = require_rolldown_runtime.__esmMin((() => {
		require_core.init_marketplace();
		require_shared.init_sources();
		require_shared.init_submodules();
		require_git.init_remote();
		require_git.init_run();
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_json$1();
		MAX_CATALOGUE_BYTES = 67108864;
		MAX_REDIRECTS = 20;
	})))();
}
// src/manager/updates/declarations.ts
function tellingTexts(value, trail) {
	if (trail.length > 12) return [];
	if (Array.isArray(value) || require_core.isObject(value)) return Object.entries(value).flatMap(([key, inner]) => tellingTexts(inner, [...trail, key]));
	const isTelling = trail.length === 1 || trail.at(-2) === "env" || TELLING_KEYS.test(trail.at(-1) ?? "");
	return typeof value === "string" && isTelling ? [JSON.stringify([trail, value])] : [];
}
function declaresTheSame(recorded, entry) {
	const texts = (declared) => COMPONENTS.flatMap((key) => tellingTexts(require_core.asObject(declared)[key], [key])).sort().join();
	return !require_core.isObject(recorded) || texts(recorded) === texts(entry);
}
var COMPONENTS, TELLING_KEYS;
function init_declarations() {
	return (init_declarations = require_rolldown_runtime.__esmMin((() => {
		require_core.init_json$1();
		COMPONENTS = [
			"commands",
			"agents",
			"skills",
			"hooks",
			"outputStyles",
			"mcpServers",
			"lspServers",
			"monitors"
		];
		TELLING_KEYS = /^(\d+|command|url|prompt|matcher|headersHelper|source|content)$/;
	})))();
}
// src/manager/updates/offer.ts
function missingSource(where) {
	return new require_start.InputError("source-missing", `Its marketplace names the folder ${where}, which is not there.`);
}
async function locate(source, { marketplace, clone }, earlier, fetcher) {
	if (typeof source === "string") {
		const [folder, within] = [require_core.folderInMarketplace(marketplace, source), require_start.realPath(marketplace.location)];
		if (!folder || !require_start.isFolder(folder) || !require_start.isInside(require_start.realPath(folder), within)) throw missingSource(source);
		return {
			folder,
			within,
			repository: clone && {
				root: within,
				clone
			},
			fallbackVersion: clone?.commit.slice(0, 12) ?? "unknown"
		};
	}
	const { source: kind, path: subfolder } = require_core.asObject(source);
	if (kind === "npm") {
		const { fetchPackage } = await Promise.resolve().then(() => require("./npm.js"));
		return {
			folder: await fetchPackage(require_core.asObject(source), fetcher),
			fallbackVersion: "unknown"
		};
	}
	const remote = require_shared.remoteOfSource(source);
	if (!remote) {
		const cause = Object.hasOwn(UNFETCHED, String(kind)) ? UNFETCHED[String(kind)] : void 0;
		throw new require_start.InputError("source-not-checked", cause ?? `Its source is of a kind that upskill does not know: ${require_core.asString(kind) ?? "none"}.`);
	}
	if (/(^|[\\/])\.\.([\\/]|$)|[\0\n]/.test(remote.subfolder ?? "")) throw missingSource(remote.subfolder ?? "");
	const own = await fetcher.clone({
		...remote,
		earlier
	});
	const root = await own.checkOut(remote.subfolder);
	const folder = node_path.default.join(root, remote.subfolder ?? "");
	if (!require_start.isFolder(folder) || !require_start.isInside(require_start.realPath(folder), root)) throw missingSource(String(subfolder));
	const isPart = kind === "git-subdir";
	if (!isPart) await own.checkOutSubmodules((await own.entries()).filter(require_git.isSubmodule));
	const suffix = isPart ? `-${require_shared.sha256(remote.subfolder ?? ".").slice(0, 8)}` : "";
	const fallbackVersion = own.commit.slice(0, 12) + suffix;
	return {
		folder,
		lacksSubmodules: isPart,
		repository: {
			root,
			clone: own
		},
		fallbackVersion
	};
}
async function fetchOffer(entry, fresh, earlier, fetcher) {
	const located = await locate(entry.source, fresh, earlier, fetcher);
	const { folder, repository, fallbackVersion } = located;
	const manifest = require_core.readManifest(folder);
	if (!manifest.ok) throw new require_start.InputError("upstream-invalid", `Its newest plugin.json ${manifest.detail}. Claude Code would not load that.`);
	const declared = manifest.value?.version || require_core.asString(entry.version);
	const { tree, borrowed } = require_shared.treeToInstall(located);
	async function isUnchangedSince(commit) {
		if (!repository || !commit) return false;
		const { root, clone } = repository;
		for (const place of [require_start.realPath(folder), ...borrowed]) {
			const name = node_path.default.relative(root, place).split(node_path.default.sep).join("/");
			const before = await clone.idAt(commit, name);
			if (!before || before !== await clone.idAt(clone.commit, name)) return false;
		}
		return true;
	}
	return {
		version: declared || fallbackVersion,
		isDeclared: Boolean(declared),
		entry,
		marketplace: fresh.marketplace,
		tree,
		repository: repository?.root,
		dependencies: [manifest.value?.dependencies, entry.dependencies].flatMap(require_core.asArray),
		async sibling(name) {
			const { catalogue } = fresh.marketplace;
			const other = catalogue.ok ? catalogue.value.entries.get(name) : void 0;
			return other && fetchOffer(other, fresh, [], fetcher);
		},
		isUnchangedSince
	};
}
var UNFETCHED;
function init_offer() {
	return (init_offer = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_cache();
		require_core.init_manifest();
		require_core.init_marketplace();
		require_shared.init_sources();
		require_git.init_objects();
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_json$1();
		require_shared.init_tree();
		UNFETCHED = {
			command: "It is made by a command that its marketplace names, and upskill runs no such command.",
			archive: "It comes as an archive, which upskill does not fetch."
		};
	})))();
}
// src/manager/updates/check.ts
function causeOf(error) {
	if (error instanceof require_start.InputError || error instanceof require_start.StepError) return {
		code: error.code,
		message: error.message
	};
	throw error;
}
function standingAfter(error) {
	const reason = causeOf(error);
	return {
		state: reason.code === "unreachable" ? "unreachable" : "unknown",
		latest: null,
		reason
	};
}
function isLower(version, than) {
	const [a, b] = [version, than].map((text) => /^v?\d{1,6}(\.|$)/.test(text) ? import_semver.default.parse(text, true) ?? import_semver.default.coerce(text, { loose: true }) : null);
	return Boolean(a && b && import_semver.default.lt(a, b));
}
function withoutBump({ version, entry }) {
	const listed = require_core.asString(entry.version);
	return {
		code: "not-bumped",
		message: `Its author changed it and left the version at ${version}.${listed && listed !== version ? ` Its marketplace says ${listed}, but plugin.json counts.` : ""} Claude Code compares only versions, so it will not deliver the change until the author raises the version.`
	};
}
async function judge({ record, version, folder }, offer) {
	const latest = offer.version;
	if (offer.isDeclared && latest !== version) return {
		state: "outdated",
		latest,
		offer,
		isDowngrade: isLower(latest, version)
	};
	const contentOf = (tree) => require_shared.digestOf(require_shared.authoredFiles(tree).filter(({ path }) => !offer.isDeclared || !require_shared.isPaperwork(path)));
	const hasSameFiles = contentOf(require_shared.installedTree(folder)) === contentOf(offer.tree);
	const { relativeSource = offer.entry.source } = require_core.asObject(record.entryDeclarations);
	if (declaresTheSame(record.entryDeclarations, offer.entry) && (hasSameFiles || relativeSource === offer.entry.source && await offer.isUnchangedSince(record.gitCommitSha))) return {
		state: "current",
		latest: version
	};
	if (latest !== version || latest === "unknown") return {
		state: "outdated",
		latest,
		offer
	};
	return {
		state: "changed-without-bump",
		latest,
		offer,
		reason: withoutBump(offer)
	};
}
function entryFor(id, { catalogue }) {
	if (!catalogue.ok) throw new require_start.InputError("upstream-invalid", `The marketplace.json of its marketplace ${catalogue.detail}.`);
	const { name, marketplace } = require_core.splitPluginId(id);
	const entry = catalogue.value.entries.get(name);
	if (entry) return entry;
	const renamed = require_core.asString(require_core.own(catalogue.value.renames, name));
	if (renamed) throw new require_start.InputError("renamed", `Its marketplace has renamed it. To follow, run: ${require_start.commandFor("claude plugin install", `${renamed}@${marketplace}`)}`);
	throw new require_start.InputError("delisted", "Its marketplace no longer lists it. Claude Code stops loading it once it sees that.");
}
function readInPlace(marketplace, entry, recorded) {
	const folder = require_core.folderInMarketplace(marketplace, entry.source);
	if (!folder || !require_start.isFolder(folder)) throw new require_start.InputError("source-missing", `Its folder ${folder ?? entry.source} is not there.`);
	const manifest = require_core.readManifest(folder);
	const version = manifest.ok && manifest.value?.version || require_core.asString(entry.version) || recorded;
	return {
		state: "current",
		installed: version,
		latest: version,
		reason: {
			code: "read-in-place",
			message: `Sessions read it straight from ${folder}, so it has no updates of its own.`
		}
	};
}
async function checkPlugin(installs, opening, fetcher) {
	let offer;
	async function check(install) {
		const { id, record, folder, version } = install;
		const fresh = await opening;
		const entry = entryFor(id, fresh.marketplace);
		if (fresh.marketplace.isReadInPlace && typeof entry.source === "string") return readInPlace(fresh.marketplace, entry, version);
		if (record.projectPath !== void 0 && !require_start.isFolder(record.projectPath)) throw new require_start.InputError("project-gone", `Its project ${record.projectPath} is gone. Run: ${require_start.shellCommand("upskill repair")}`);
		if (!require_start.isFolder(folder)) throw new require_start.InputError("copy-missing", `Its installed copy is gone. Run: ${require_start.shellCommand("upskill repair")}`);
		if (record.resolvedVersion) throw new require_start.InputError("version-range", "Another plugin holds it to a range of versions, and upskill does not follow those.");
		offer ??= fetchOffer(entry, fresh, installs.map((other) => other.record.gitCommitSha), fetcher);
		return judge(install, await offer);
	}
	return Promise.all(installs.map(async (install) => ({
		install,
		installed: install.version,
		...await check(install).catch(standingAfter)
	})));
}
async function checkPlugins(installs, setup, fetcher) {
	const findMarketplace = require_core.marketplaceFinder({
		...setup,
		problems: []
	});
	async function open(name, members) {
		const { marketplace, verdict } = findMarketplace(name);
		if (verdict && (!marketplace || verdict.code === "blocked-by-policy")) throw new require_start.InputError(verdict.code, `${verdict.message} ${verdict.fix}`);
		return freshMarketplace(marketplace, members.filter(({ record }) => require_core.asObject(record.entryDeclarations).relativeSource !== void 0).map(({ record }) => record.gitCommitSha), fetcher);
	}
	const byMarketplace = [...require_core.groupBy(installs, ({ id }) => require_core.splitPluginId(id).marketplace)];
	const checks = await Promise.all(byMarketplace.flatMap(([name, members]) => {
		const opening = open(name, members);
		return [...require_core.groupBy(members, ({ id }) => id).values()].map((ofPlugin) => checkPlugin(ofPlugin, opening, fetcher));
	}));
	const byInstall = new Map(checks.flat().map((check) => [check.install, check]));
	return installs.flatMap((install) => byInstall.get(install) ?? []);
}
var import_semver;
function init_check() {
	return (init_check = require_rolldown_runtime.__esmMin((() => {
		import_semver = require_rolldown_runtime.__toESM(require_semver$1.require_semver(), 1);
		require_shared.init_cache();
		require_core.init_manifest();
		require_core.init_marketplace();
		require_core.init_marketplaces();
		require_shared.init_paperwork();
		require_core.init_registry();
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_json$1();
		require_start.init_shell_command();
		require_shared.init_tree();
		init_catalogues();
		init_declarations();
		init_offer();
	})))();
}
// src/manager/updates/remember.ts
function rememberChecks(state, { plugins, skills }, all, now) {
	const lastChecked = new Date(now).toISOString();
	const hasAnswered = ({ state: found }) => found !== "unreachable";
	const checks = [...plugins, ...skills];
	if (checks.length === 0 || checks.some(hasAnswered)) state.lastUpdateCheck = lastChecked;
	const installed = require_core.groupBy(all, ({ id }) => require_core.stateKey(id));
	for (const key of Object.keys(state.installedPlugins)) if (!installed.has(key)) delete state.installedPlugins[key];
	for (const [key, ofPlugin] of require_core.groupBy(plugins.filter(hasAnswered), ({ install }) => require_core.stateKey(install.id))) {
		const earlier = require_core.own(state.installedPlugins, key);
		const isInstalled = ([version]) => installed.get(key)?.some((install) => install.version === version) ?? false;
		const results = ofPlugin.toSorted((a, b) => Number(a.latest !== null) - Number(b.latest !== null)).map(({ install, state: found, isDowngrade }) => [install.version, {
			state: found,
			...isDowngrade && { downgrade: true }
		}]);
		const telling = ofPlugin.find((check) => check.state === "outdated") ?? ofPlugin[0];
		state.installedPlugins[key] = {
			...earlier,
			installedVersion: telling.installed,
			lastChecked,
			latestKnownVersion: telling.latest ?? telling.installed,
			results: Object.fromEntries([...Object.entries(require_core.asObject(earlier?.results)).filter(isInstalled), ...results])
		};
	}
	for (const folder of Object.keys(state.installedSkills)) if (!require_start.exists(folder)) delete state.installedSkills[folder];
	for (const { folder, state: found, latest, stampFile } of skills.filter(hasAnswered)) state.installedSkills[folder] = {
		...state.installedSkills[folder],
		state: found,
		lastChecked,
		latestKnownVersion: latest,
		stampFile,
		stamp: (stampFile && require_start.modifiedAt(stampFile)) ?? null
	};
}
function init_remember() {
	return (init_remember = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		require_core.init_json$1();
		require_core.init_known_updates();
	})))();
}
// src/manager/updates/skill-clones.ts
function cloneAround(folder, { config, repositoryRoot, walk }) {
	const root = require_start.findRepositoryRoot(folder);
	if (!root || require_start.isInside(require_start.realPath(config), root)) return void 0;
	return root === repositoryRoot && walk.some((at) => require_start.isInside(folder, node_path.default.join(at, ".claude"))) ? void 0 : root;
}
async function checkClone({ folder }, root, about, fetcher) {
	const repository = new require_git.Repository(root, fetcher.context);
	const ask = (...args) => repository.ask(args, { timeoutMs: READ_TIMEOUT_MS });
	const [head, anyRemote, branch, gitFolder] = await Promise.all([
		ask("rev-parse", "--verify", "HEAD"),
		ask("remote"),
		ask("symbolic-ref", "--short", "HEAD"),
		ask("rev-parse", "--absolute-git-dir")
	]);
	if (!head || !anyRemote) return void 0;
	about.installed = head.slice(0, 7);
	about.stampFile = node_path.default.join(gitFolder ?? root, "logs", "HEAD");
	const [remote, ref] = await Promise.all(["remote", "merge"].map((key) => ask("config", "--get", `branch.${branch}.${key}`)));
	const url = branch && remote && await ask("config", "--get", `remote.${remote}.url`);
	if (!url || !ref) throw new require_start.InputError("no-upstream", `Its clone ${root} is not on a branch that follows a remote.`);
	about.command = `${require_start.shellCommand("git -C", root)} pull --ff-only`;
	const name = node_path.default.relative(root, folder).split(node_path.default.sep).join("/");
	const isRelative = !url.includes(":") && !node_path.default.isAbsolute(url);
	const clone = await fetcher.clone({
		url: isRelative ? node_path.default.resolve(root, url) : url,
		ref,
		subfolder: name || "."
	});
	const shared = await ask("merge-base", "HEAD", clone.commit) ?? await ask("merge-base", "HEAD", "@{upstream}");
	const theirs = await clone.idAt(clone.commit, name);
	return (await Promise.all([head, shared ?? head].map((commit) => ask("rev-parse", "--verify", `${commit}:${name}`)))).includes(theirs) ? {
		state: "current",
		latest: about.installed
	} : {
		state: "outdated",
		latest: clone.commit.slice(0, 7)
	};
}
var READ_TIMEOUT_MS;
function init_skill_clones() {
	return (init_skill_clones = require_rolldown_runtime.__esmMin((() => {
		require_git.init_repository();
		require_start.init_roots();
		require_start.init_errors$1();
		require_start.init_files();
		require_start.init_shell_command();
		READ_TIMEOUT_MS = 1e4;
	})))();
}
// src/manager/updates/skill-locks.ts
function lockedSkills({ locations, env }, problems) {
	const { home, config, walk, cwd } = locations;
	const stateFolder = env.XDG_STATE_HOME ? node_path.default.join(env.XDG_STATE_HOME, "skills") : node_path.default.join(home, ".agents");
	return [{
		lockFile: node_path.default.join(stateFolder, ".skill-lock.json"),
		base: home,
		claude: config,
		update: "npx skills update -g",
		folder: void 0
	}, ...walk.map((base) => ({
		lockFile: node_path.default.join(base, "skills-lock.json"),
		base,
		claude: node_path.default.join(base, ".claude"),
		update: "npx skills update -p",
		folder: base === cwd ? void 0 : base
	}))].flatMap(({ lockFile, base, claude, update, folder: from }) => {
		const json = require_core.readJson(lockFile, { marks: "utf8-or-utf16" });
		if (!json.ok && json.code !== "missing") {
			const message = `${lockFile} ${json.detail}. The skills in it were not checked.`;
			problems.push({
				code: "skill-lock-unreadable",
				path: lockFile,
				message,
				fix: "Correct the file."
			});
		}
		return Object.entries(require_core.asObject(require_core.asObject(json.ok && json.value).skills)).flatMap(([name, entry]) => {
			const id = name.toLowerCase().replace(/[^a-z\d._]+/g, "-").replace(/^[.-]+/, "").replace(/[.-]$/, "");
			const folder = [claude, node_path.default.join(base, ".agents")].map((parent) => node_path.default.join(parent, "skills", id)).find(require_start.isFolder);
			const command = from ? require_start.commandsInTurn(require_start.commandFor("cd", from), require_start.commandFor(update, name)) : require_start.commandFor(update, name);
			return id && folder ? {
				id,
				folder: require_start.realPath(folder),
				entry: require_core.asObject(entry),
				lockFile,
				command
			} : [];
		});
	});
}
function folderHash(folder) {
	const tree = require_shared.readTree(folder, {
		skips: (name) => /(^|\/)(\.git|node_modules)$/.test(name),
		link: () => "drop"
	});
	const hash = (0, node_crypto.createHash)("sha256");
	for (const file of tree.files.toSorted((a, b) => a.path.localeCompare(b.path))) hash.update(file.path).update(tree.content(file));
	return hash.digest("hex");
}
function recordedHash({ entry }) {
	return require_core.asString(entry.skillFolderHash) || require_core.asString(entry.computedHash) || void 0;
}
async function checkLocked(skill, fetcher) {
	const { sourceUrl, source, sourceType, skillPath, ref } = skill.entry;
	const [address, recorded] = [require_core.asString(sourceUrl) || require_core.asString(source), recordedHash(skill)];
	if (NOT_REPOSITORIES.includes(String(sourceType))) throw new require_start.InputError("source-not-checked", `It does not come from a repository, but from a ${sourceType} source.`);
	if (!address || !recorded || typeof skillPath !== "string") throw new require_start.InputError("lock-incomplete", `${skill.lockFile} does not say which files it was made from. Add it again with npx skills.`);
	const name = node_path.default.posix.normalize(skillPath.replaceAll("\\", "/")).replace(/(^|\/)skill\.md$/i, "");
	const clone = await fetcher.clone({
		url: require_shared.gitUrl(address),
		ref: require_core.asString(ref) || void 0,
		subfolder: name || "."
	});
	const treeId = name.startsWith("..") ? void 0 : await clone.idAt(clone.commit, name);
	if (!treeId) throw new require_start.InputError("source-missing", `Its repository no longer has ${skillPath}.`);
	const current = {
		state: "current",
		latest: recorded.slice(0, 7)
	};
	if (recorded === treeId || recorded === clone.commit) return current;
	const root = await clone.checkOut(name);
	const folder = require_start.realPath(node_path.default.join(root, name));
	if (!require_start.isInside(folder, root)) throw new require_start.InputError("source-missing", `Its repository no longer has ${skillPath}.`);
	const hash = folderHash(folder);
	if (hash === recorded || hash === folderHash(skill.folder)) return current;
	return {
		state: "outdated",
		latest: (recorded.length === treeId.length ? treeId : hash).slice(0, 7)
	};
}
var NOT_REPOSITORIES;
function init_skill_locks() {
	return (init_skill_locks = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_sources();
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_json$1();
		require_start.init_shell_command();
		require_shared.init_tree();
		NOT_REPOSITORIES = [
			"local",
			"node_modules",
			"well-known"
		];
	})))();
}
// src/manager/updates/skills.ts
function placeOf(skill) {
	const { id, plugin, source } = skill;
	if (plugin) return require_core.splitPluginId(plugin.id).marketplace === "skills-dir" && plugin.root ? [{
		id: plugin.id,
		folder: require_core.skillFolder(skill)
	}] : [];
	return source !== "managed" && require_core.isSkillFileName(node_path.default.basename(skill.path)) ? [{
		id,
		folder: require_core.skillFolder(skill)
	}] : [];
}
async function fromLock(skill, fetcher) {
	const { id, folder, command, lockFile } = skill;
	return [{
		id,
		folder,
		source: "npx-skills",
		installed: recordedHash(skill)?.slice(0, 7) ?? null,
		command,
		stampFile: lockFile,
		...await checkLocked(skill, fetcher).catch(standingAfter)
	}];
}
async function fromClone(place, root, fetcher) {
	const about = {};
	const standing = await checkClone(place, root, about, fetcher).catch(standingAfter);
	return standing ? [{
		...place,
		source: "git",
		installed: null,
		command: null,
		...about,
		...standing
	}] : [];
}
function checkableSkills({ skills, setup }, problems) {
	const locked = lockedSkills(setup, problems).map((skill) => ({
		...skill,
		check: (fetcher) => fromLock(skill, fetcher)
	}));
	const cloned = skills.flatMap(placeOf).flatMap((place) => {
		const root = cloneAround(place.folder, setup.locations);
		return root ? {
			...place,
			check: (fetcher) => fromClone(place, root, fetcher)
		} : [];
	});
	return require_core.uniqueBy([...locked, ...cloned], ({ folder }) => require_start.realPath(folder));
}
function init_skills() {
	return (init_skills = require_rolldown_runtime.__esmMin((() => {
		require_core.init_search();
		require_core.init_plugin();
		require_core.init_registry();
		require_start.init_files();
		require_core.init_inventory();
		init_check();
		init_skill_clones();
		init_skill_locks();
	})))();
}
// src/cli/manager/checking.ts
async function withRemotes({ timeout }, context, action) {
	const [scratch, progress] = [new require_shared.Scratch(context), require_shared.progressIn(context)];
	try {
		return await action(new require_git.Fetcher(scratch, require_shared.networkContext(context, require_core.readSetup(context)), {
			timeoutMs: timeout * 1e3,
			onProgress: (text) => progress.show(text, true)
		}), progress);
	} finally {
		progress.clear();
		scratch.remove();
	}
}
async function runChecks(names, options, { library, folders }, fetcher) {
	const all = require_shared.readInstalls(folders);
	const problems = [];
	const skills = (options.scope || options.project !== void 0 ? [] : checkableSkills(library, problems)).filter(({ id }) => names.length === 0 || names.includes(id));
	const named = new Set(names.flatMap((name) => {
		const installs = installsNamed(name, all);
		if (installs.length === 0 && !skills.some(({ id }) => id === name)) throw noSuchPlugin(name, all, library);
		return installs;
	}));
	const installs = withinFlags(names.length > 0 ? [...named] : all, options, fetcher.context);
	const [plugins, ofSkills] = await Promise.all([checkPlugins(installs, library.setup, fetcher), Promise.all(skills.map(({ check }) => check(fetcher)))]);
	return {
		plugins,
		skills: ofSkills.flat(),
		problems
	};
}
function remember(checks, { folders }, context) {
	try {
		const all = require_shared.readInstalls(folders);
		require_shared.warn(require_core.updateState(folders.config, (state) => rememberChecks(state, checks, all, context.now())).notice, context);
	} catch (error) {
		if (!(error instanceof require_start.InputError || error instanceof require_start.StepError)) throw error;
		require_shared.warn(`The result was not saved for list and the nudge. ${error.message}`, context);
	}
}
function init_checking() {
	return (init_checking = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_installs();
		require_core.init_setup();
		require_git.init_fetcher();
		init_check();
		init_remember();
		init_skills();
		require_start.init_errors$1();
		require_shared.init_scratch();
		require_core.init_state();
		require_shared.init_network();
		require_shared.init_progress();
		require_shared.init_warning();
		init_managed();
	})))();
}
// src/cli/manager/outdated.ts
var outdated_exports = require_rolldown_runtime.__exportAll({ outdated: () => outdated }, 1);
async function outdated(names, options, context) {
	const managed = openManaged(context);
	const checks = await withRemotes(options, context, (remotes) => runChecks(names, options, managed, remotes));
	remember(checks, managed, context);
	const { state } = require_core.readState(managed.folders.config);
	const { plugins, skills, problems } = checks;
	const view = {
		...checks,
		showsAll: options.all === true || names.length > 0,
		isPinned: (id) => require_core.isPinned(state, id)
	};
	context.stdout.write(options.json ? require_core.jsonDocument({
		plugins: plugins.map((check) => pluginCheckJson(check, view.isPinned(check.install.id))),
		skills: skills.map(skillCheckJson),
		problems
	}) : renderOutdated(view, require_core.screenFor(context, context.stdout)));
	return [...plugins.filter(({ install }) => !view.isPinned(install.id)), ...skills].some((check) => options.failOn?.includes(check.state)) ? require_start.EXIT.failed : require_start.EXIT.done;
}
function init_outdated$1() {
	return (init_outdated$1 = require_rolldown_runtime.__esmMin((() => {
		require_core.init_known_updates();
		require_core.init_state();
		require_core.init_json();
		init_outdated();
		require_core.init_terminal();
		require_start.init_errors();
		init_checking();
		init_managed();
	})))();
}
// src/cli/manager/pin.ts
var pin_exports = require_rolldown_runtime.__exportAll({ pin: () => pin }, 1);
function pluginNamed(name, state, { library, folders }) {
	const all = require_shared.readInstalls(folders);
	const [install] = installsNamed(name, all);
	if (install) return {
		id: install.id,
		version: install.version
	};
	const id = Object.keys(state.pinnedPlugins).map((key) => key.replace(/^([^/]*)\/(.*)$/s, "$2@$1")).find((pinned) => require_shared.isNamed({ id: pinned }, name));
	if (id) return {
		id,
		version: null
	};
	throw noSuchPlugin(name, all, library);
}
function pin(verb, names, options, context) {
	return require_changes.withRun(options, context, async (run) => {
		const managed = openManaged(context);
		const { config } = managed.folders;
		const { state } = require_core.readState(config);
		const plugins = require_core.uniqueBy(names.map((name) => pluginNamed(name, state, managed)), ({ id }) => id);
		const isPinning = verb === "pin";
		const changing = plugins.filter(({ id }) => require_core.isPinned(state, id) !== isPinning);
		const screen = require_core.screenFor(context, context.stdout);
		const lines = plugins.flatMap((plugin) => {
			const { id, version } = plugin;
			if (changing.includes(plugin)) return require_core.say(isPinning ? `Pin ${id} at ${version}.` : `Unpin ${id}.`, screen);
			return require_core.say(`${id} is ${isPinning ? "already" : "not"} pinned.`, screen);
		});
		const json = (at) => ({ plugins: plugins.map((plugin) => ({
			...plugin,
			pinned: require_core.isPinned(at, plugin.id)
		})) });
		const applied = await run.propose({
			text: require_core.page(lines),
			question: "Go ahead?",
			plan: planPins(changing, isPinning, config, context.now()),
			details: json(state)
		});
		const done = isPinning ? `Pinned. ${LIMIT_OF_A_PIN}` : `Unpinned. To review what is new: ${require_start.shellCommand("upskill update")}`;
		require_changes.conclude(run, {
			applied,
			...json(require_core.readState(config).state)
		}, changing.length > 0 ? [applied ? done : require_changes.NOTHING_CHANGED] : []);
	});
}
var LIMIT_OF_A_PIN;
function init_pin() {
	return (init_pin = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_installs();
		require_core.init_known_updates();
		init_settings();
		require_start.init_shell_command();
		require_core.init_state();
		require_core.init_layout();
		require_core.init_terminal();
		require_changes.init_proposal();
		init_managed();
		LIMIT_OF_A_PIN = "upskill update and the nudge now pass over it. A pin binds only upskill: Claude Code's own update, and its auto-update, can still move the plugin.";
	})))();
}
// src/manager/repair/projects.ts
function projectSettingsFiles(project) {
	return ["settings.json", "settings.local.json"].map((name) => node_path.default.join(project, ".claude", name));
}
function knownProjects({ locations }, installs) {
	const state = require_core.readJson(locations.userStateFile);
	const started = Object.keys(require_core.asObject(require_core.asObject(state.ok && state.value).projects));
	const all = [
		...locations.walk,
		...started,
		...installs.flatMap(({ record }) => record.projectPath ?? [])
	];
	return require_core.uniqueBy(all, String).filter((folder) => node_path.default.isAbsolute(folder) && require_start.isFolder(folder));
}
function foldersBelow(roots) {
	const found = new Map(roots.map((root) => [root, 0]));
	for (const [folder, depth] of found) {
		if (depth === SEARCH_DEPTH || found.size > MAX_SEARCHED_FOLDERS) continue;
		for (const entry of require_start.entriesOf(folder)) {
			const inner = node_path.default.join(folder, entry.name);
			if (entry.isDirectory() && !/^(\.|node_modules$|Library$|AppData$)/.test(entry.name) && !found.has(inner)) found.set(inner, depth + 1);
		}
	}
	return [...found.keys()];
}
function enables(project, id) {
	return projectSettingsFiles(project).some((file) => {
		const json = require_core.readJson(file, { marks: "utf8-or-utf16" });
		return json.ok && require_core.own(require_core.asObject(require_core.asObject(json.value).enabledPlugins), id) !== void 0;
	});
}
function isFromElsewhere({ record }, pluginsRoot) {
	return ![pluginsRoot, require_start.realPath(pluginsRoot)].some((root) => require_start.isInside(record.installPath, root));
}
function isMountedAlone({ locations: { config, pluginsRoot } }) {
	const mountPoints = (require_start.exists(MOUNT_TABLE) ? node_fs.default.readFileSync(MOUNT_TABLE, "utf8") : "").split("\n").map((line) => line.split(" ")[4]?.replaceAll("\\040", " "));
	return [config, pluginsRoot].some((folder) => mountPoints.includes(require_start.realPath(folder)));
}
function isSharedWithAnotherMachine(setup, installs) {
	const { pluginsRoot } = setup.locations;
	const isInAnotherCache = (install) => isFromElsewhere(install, pluginsRoot) && /[\\/]plugins[\\/]cache[\\/]/.test(install.record.installPath);
	return installs.some(isInAnotherCache) || isMountedAlone(setup);
}
function doubtFinder(setup, installs) {
	const isShared = isSharedWithAnotherMachine(setup, installs);
	const home = require_start.realPath(setup.locations.home);
	const nearby = new Map();
	return ({ id }, project) => {
		if (isShared) return "Another machine or a container may share this config folder, and have the project.";
		const parent = node_path.default.dirname(project);
		if (!node_path.default.isAbsolute(project) || require_start.entriesOf(parent).length === 0) return `${parent} is missing or empty too, so it may be on a disk that is not mounted.`;
		if (!nearby.has(parent)) nearby.set(parent, [
			...require_start.ancestry(parent),
			...knownProjects(setup, installs),
			...foldersBelow([parent, home])
		]);
		const hasOwnRecord = (folder) => installs.some((other) => other.id === id && other.record.projectPath === folder);
		const heir = nearby.get(parent)?.find((folder) => folder !== home && enables(folder, id) && !hasOwnRecord(folder));
		return heir && `It may have moved to ${heir}, whose settings name this plugin.`;
	};
}
var MAX_SEARCHED_FOLDERS, SEARCH_DEPTH, MOUNT_TABLE;
function init_projects() {
	return (init_projects = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		require_core.init_json$1();
		MAX_SEARCHED_FOLDERS = 2e4;
		SEARCH_DEPTH = 3;
		MOUNT_TABLE = "/proc/self/mountinfo";
	})))();
}
// src/manager/repair/scripts.ts
function withVariables(text, project, { home, config }) {
	const values = {
		HOME: home,
		CLAUDE_PROJECT_DIR: project,
		CLAUDE_CONFIG_DIR: config
	};
	return text.replace(/\$(?:(\w+)|\{(\w+)(?::?-((?:\$\{\w+\}|[^{}\n]){0,200}))?\})"?/g, (whole, bare, braced, fallback) => {
		const name = bare ?? braced ?? "";
		if (Object.hasOwn(values, name)) return values[name] ?? whole;
		return fallback === void 0 ? whole : withVariables(fallback, project, {
			home,
			config
		});
	});
}
function filesNamedIn(text, source, project, locations) {
	const expanded = withVariables(text, project, locations);
	const words = [...(expanded.match(WORD) ?? []).map((word) => word.replaceAll("\\ ", " ")), ...expanded.split(/["']/)];
	const paths = [...new Set(words)].filter((word) => LIKE_A_PATH.test(word) && !/[\n\0]/.test(word)).slice(0, MAX_WORDS).map((word) => require_start.expandHome(word, locations.home));
	const named = paths.map((word) => node_path.default.resolve(project, word));
	const folders = [node_path.default.dirname(source), ...named.filter(require_start.isFolder).slice(0, MAX_FOLDERS)];
	const tails = paths.map((word) => word.replace(/^\$\{?\w+\}?/, ""));
	const guessed = folders.flatMap((folder) => tails.map((tail) => node_path.default.join(folder, tail)));
	return [...new Set([...named, ...guessed])].filter(require_start.isFile);
}
var MAX_WORDS, MAX_FOLDERS, WORD, LIKE_A_PATH;
function init_scripts() {
	return (init_scripts = require_rolldown_runtime.__esmMin((() => {
		require_start.init_locations();
		require_start.init_files();
		MAX_WORDS = 2e3;
		MAX_FOLDERS = 10;
		WORD = /(?:\\ |[^\s"'`;|&()<>=,])+/g;
		LIKE_A_PATH = /[\\/]|\w\.[a-z]\w{0,3}$/;
	})))();
}
// src/manager/repair/references.ts
function textOf(file) {
	const bytes = require_start.readBytes(file, MAX_TEXT_BYTES);
	return bytes.ok ? require_shared.decodeText(bytes.value) : "";
}
function mentionsAt(source) {
	return [{
		source,
		text: [
			...require_start.isLink(source) ? [node_path.default.resolve(node_path.default.dirname(source), node_fs.default.readlinkSync(source))] : [],
			require_start.realPath(source),
			textOf(source)
		].join("\n")
	}];
}
function entriesBelow(folders, pluginsRoot) {
	const found = [];
	const entered = new Set();
	const queue = folders.map((folder) => ({
		folder,
		depth: 1
	}));
	for (const { folder, depth } of queue) {
		const real = require_start.realPath(folder);
		if (entered.has(real) || require_start.isInside(real, require_start.realPath(pluginsRoot)) || found.length >= MAX_ENTRIES) continue;
		entered.add(real);
		for (const entry of require_start.entriesOf(folder)) {
			const inner = node_path.default.join(folder, entry.name);
			if (!entry.isDirectory()) found.push(inner);
			if (!entry.isFile() && depth < MAX_DEPTH && !/^(\.git|node_modules)$/.test(entry.name)) queue.push({
				folder: inner,
				depth: depth + 1
			});
		}
	}
	return found;
}
function scriptsIn(json, source, project, locations) {
	const named = (text, file) => filesNamedIn(text, file, project, locations).filter((other) => !require_start.isInside(other, locations.pluginsRoot));
	const commands = json.replace(/\\(["\\n])/g, (_, mark) => mark === "n" ? "\n" : mark);
	const scripts = new Set(named(commands, source));
	for (const script of scripts) if (SCRIPT_NAME.test(node_path.default.basename(script)) && scripts.size < MAX_SCRIPTS) {
		for (const other of named(textOf(script), script)) if (SCRIPT_NAME.test(node_path.default.basename(other))) scripts.add(other);
	}
	return [...scripts];
}
function withoutPermissions(file) {
	const json = require_core.readJson(file, { marks: "utf8-or-utf16" });
	return json.ok ? JSON.stringify({
		...require_core.asObject(json.value),
		permissions: void 0
	}) : textOf(file);
}
function serversIn(userStateFile) {
	const read = require_core.readJson(userStateFile);
	const state = require_core.asObject(read.ok && read.value);
	return JSON.stringify([state, ...Object.values(require_core.asObject(state.projects))].map((part) => require_core.asObject(part).mcpServers));
}
function collectMentions({ locations }, projects) {
	const { config, home, cwd, userStateFile, pluginsRoot } = locations;
	const configured = (source, project, text = withoutPermissions(source)) => [{
		source,
		text
	}, ...scriptsIn(text, source, project, locations).flatMap(mentionsAt)];
	const claudeFolders = [config, ...projects.map((project) => node_path.default.join(project, ".claude"))];
	const own = claudeFolders.flatMap((folder) => OWN_FOLDERS.map((name) => node_path.default.join(folder, name)));
	const instructions = [...claudeFolders, ...projects].flatMap((folder) => ["CLAUDE.md", "CLAUDE.local.md"].map((name) => node_path.default.join(folder, name)));
	const programs = [
		node_path.default.join(home, ".local", "bin"),
		node_path.default.join(home, "bin"),
		node_path.default.join(home, ".agents", "skills")
	];
	return [
		...require_core.settingsFiles(locations, []).flatMap(({ file }) => configured(file, cwd)),
		...configured(userStateFile, cwd, serversIn(userStateFile)),
		...projects.flatMap((project) => [...projectSettingsFiles(project), node_path.default.join(project, ".mcp.json")].flatMap((file) => configured(file, project))),
		...[
			...own,
			...instructions,
			...entriesBelow([...own, ...programs], pluginsRoot)
		].flatMap(mentionsAt)
	].map(({ source, text }) => ({
		source,
		text: text.replace(/\\+"|["']/g, "").replace(/[\\/]+/g, "/")
	})).filter(({ text }) => text.includes("cache/"));
}
function referrerFinder(setup, projects) {
	let mentions;
	return (folder) => {
		mentions ??= collectMentions(setup, projects);
		const [, marketplace, plugin, version] = node_path.default.relative(setup.locations.pluginsRoot, folder).split(node_path.default.sep).map((part) => part.replace(/[^\w-]/g, "\\$&"));
		const any = String.raw`[^/\s]*[*$%{][^/\s]*`;
		const end = String.raw`(?![\w.+-]*[\w+-])`;
		const anyVersion = String.raw`/(?:${version}${end}|${any})|/?(?![\w./+-])`;
		const shape = new RegExp(`cache/(?:${marketplace}|${any})/${plugin}(?:${anyVersion})`);
		return mentions.find(({ text }) => shape.test(text))?.source;
	};
}
var MAX_TEXT_BYTES, MAX_ENTRIES, MAX_DEPTH, MAX_SCRIPTS, SCRIPT_NAME, OWN_FOLDERS;
function init_references() {
	return (init_references = require_rolldown_runtime.__esmMin((() => {
		require_core.init_layers();
		require_shared.init_encoding();
		require_start.init_files();
		require_core.init_json$1();
		init_projects();
		init_scripts();
		MAX_TEXT_BYTES = 1048576;
		MAX_ENTRIES = 5e4;
		MAX_DEPTH = 4;
		MAX_SCRIPTS = 200;
		SCRIPT_NAME = /^[^.]+$|\.((ba|z|fi)?sh|ps1|cmd|bat|py|rb|[cm]?[jt]s)$/;
		OWN_FOLDERS = [
			"skills",
			"commands",
			"agents",
			"hooks",
			"rules",
			"output-styles",
			"scripts",
			"bin"
		];
	})))();
}
// src/manager/repair/cache-folders.ts
function inside(folder) {
	return require_start.entriesOf(folder).map(({ name }) => node_path.default.join(folder, name)).sort();
}
function foldersIn(folder) {
	return require_start.entriesOf(folder).flatMap((entry) => entry.isDirectory() && !require_shared.isTemporaryName(entry.name) ? node_path.default.join(folder, entry.name) : []).sort();
}
function removal(kind, target, message, spared) {
	const fault = {
		kind,
		path: target,
		bytes: require_shared.sizeOf(target)
	};
	if (spared) return {
		...fault,
		message: `${message} ${spared}`,
		action: "none",
		steps: []
	};
	try {
		return {
			...fault,
			message,
			action: "remove",
			steps: require_changes.discardSteps(target)
		};
	} catch (error) {
		if (!(error instanceof require_start.InputError)) throw error;
		return removal(kind, target, message, `No copy of it can be kept: ${error.message}`);
	}
}
function unrecordedFolders({ setup, installs, folders: { pluginsRoot }, now }, plugins, isUsed, isWanted) {
	const cache = node_path.default.join(pluginsRoot, "cache");
	const referrerOf = referrerFinder(setup, knownProjects(setup, installs));
	const isShared = isSharedWithAnotherMachine(setup, installs);
	function whySpared(folder, isOld) {
		if (require_shared.isInUse(folder)) return "A running session uses it.";
		if (isShared && require_shared.hasUseMarks(folder)) return "A session on a machine that shares this folder may use it.";
		const adopter = plugins.find(({ id, records }) => records.length === 0 && node_path.default.dirname(require_core.cachePath(pluginsRoot, id, "any")) === node_path.default.dirname(folder));
		if (adopter) return `It is enabled, so sessions may load it all the same. To record it: ${require_start.commandFor("claude plugin install", adopter.id)}`;
		if (!require_start.exists(require_core.registryPath(pluginsRoot))) return "The registry itself is missing, so it may be all that is left of an install.";
		if (!isOld && require_start.exists(node_path.default.join(folder, "package.json")) && now - (require_start.modifiedAt(folder) ?? 0) < INSTALL_MS) return "Its install may still be running.";
		const referrer = referrerOf(folder);
		return referrer && `${referrer} refers to it${isOld ? ", and will break then" : ""}.`;
	}
	return foldersIn(cache).flatMap(foldersIn).flatMap(foldersIn).flatMap((folder) => {
		const name = node_path.default.relative(cache, folder).replace(/^(.+)[\\/](.+)[\\/](.+)$/, "$2@$1 $3");
		const isOld = require_shared.orphanedAt(folder) !== void 0;
		const [kind, message] = isOld ? ["old-cache", `${name} is an old version, which Claude Code deletes 14 days after its last use.`] : ["folder-without-record", `${name} is in the cache, and no install uses it.`];
		return isWanted(kind) && !isUsed(folder) ? removal(kind, folder, message, whySpared(folder, isOld)) : [];
	});
}
function leftovers({ folders: { pluginsRoot }, now }, isUsed) {
	const [cache, marketplaces] = [node_path.default.join(pluginsRoot, "cache"), node_path.default.join(pluginsRoot, "marketplaces")];
	const parents = [
		pluginsRoot,
		cache,
		marketplaces,
		...foldersIn(cache).flatMap(foldersIn)
	];
	const isSpareClone = (target) => node_path.default.dirname(target) === marketplaces && target.endsWith(".bak") && require_start.isFolder(target.slice(0, -4));
	return parents.flatMap(inside).filter((target) => (require_shared.isTemporaryName(node_path.default.basename(target)) || isSpareClone(target)) && !isUsed(target)).map((target) => {
		const startedAt = Number(/^temp_[a-z]+_(\d+)/.exec(node_path.default.basename(target))?.[1] ?? require_start.modifiedAt(target));
		return Math.abs(now - startedAt) < INSTALL_MS ? removal("leftover", target, "It is under 10 minutes old.", "Its install may still be running.") : removal("leftover", target, "An interrupted install left it.");
	});
}
function cutShortRollbacks({ setup: { locations }, snapshots }) {
	const parents = [
		node_path.default.join(locations.config, "skills"),
		...require_start.projectFolders(locations, "skills"),
		...skillsInStore(snapshots).map((skill) => node_path.default.dirname(skill.path))
	];
	return [...new Set(parents.map(require_start.realPath))].flatMap(inside).filter((swap) => node_path.default.basename(swap).startsWith(SWAP_PREFIX)).map((swap) => {
		const folder = node_path.default.join(node_path.default.dirname(swap), node_path.default.basename(swap).slice(14));
		const [old, fresh] = [node_path.default.join(swap, "old"), node_path.default.join(swap, "new")];
		return {
			kind: "leftover",
			path: swap,
			action: "settle-rollback",
			message: "An interrupted rollback of a skill left it.",
			steps: !require_start.entryExists(folder) && require_start.entryExists(old) ? [require_changes.removeStep(fresh), require_changes.moveStep("move", old, folder)] : [require_changes.removeStep(swap)]
		};
	});
}
var INSTALL_MS, SWAP_PREFIX;
function init_cache_folders() {
	return (init_cache_folders = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_file_plans();
		require_changes.init_plugin_plans();
		require_start.init_locations();
		require_shared.init_cache();
		require_core.init_registry();
		require_start.init_errors$1();
		require_start.init_files();
		require_start.init_shell_command();
		require_shared.init_tree();
		init_skill_copies();
		init_projects();
		init_references();
		INSTALL_MS = 6e5;
		SWAP_PREFIX = ".upskill-swap-";
	})))();
}
// src/manager/repair/records.ts
function isMissing(target) {
	const found = require_start.inspect(target);
	return !found.ok && found.code === "missing";
}
function missingProject(install, project, doubt) {
	const fault = {
		kind: "project-gone",
		path: project,
		install
	};
	if (!doubt) {
		const message = `${install.id} is installed for a project that is gone.`;
		return {
			...fault,
			message,
			action: "remove-record",
			steps: [require_changes.checkStep(project, void 0)]
		};
	}
	const message = `${install.id} is installed for a project that cannot be seen from here. ${doubt} If it is gone for good: ${require_start.shellCommand("upskill repair --gone", project)}`;
	return {
		...fault,
		message,
		action: "none",
		steps: []
	};
}
function missingFolder(install, request, filled) {
	const { setup, installs, snapshots, folders, now } = request;
	const { id, record, version, folder } = install;
	const fault = {
		kind: "record-without-folder",
		path: folder,
		install
	};
	if (isFromElsewhere(install, folders.pluginsRoot) && isSharedWithAnotherMachine(setup, installs)) {
		const message = `${id} ${version} was recorded under another home, which may still have its folder. To remove it all the same: ${require_start.commandFor(`claude plugin uninstall --scope ${record.scope}`, id)}`;
		return {
			...fault,
			message,
			action: "none",
			steps: []
		};
	}
	const copy = keptVersions(install, snapshots, folders).findLast((kept) => kept.version === version);
	const message = `${id} ${version} is recorded, but its folder is gone.`;
	if (copy) return {
		...fault,
		message,
		action: "restore-folder",
		steps: require_changes.restoreSteps(install, copy, folders, now, filled)
	};
	const again = require_start.commandFor(`claude plugin install --scope ${record.scope}`, id);
	const steps = [require_changes.checkStep(folder, void 0)];
	return {
		...fault,
		message: `${message} To have it again afterwards: ${again}`,
		action: "remove-record",
		steps
	};
}
function recordFaults(request) {
	const { setup, installs, goneProjects } = request;
	const doubtAbout = doubtFinder(setup, installs);
	const filled = new Map();
	return installs.flatMap((install) => {
		const project = install.record.projectPath;
		if (project !== void 0 && isMissing(project)) return missingProject(install, project, goneProjects.includes(project) ? void 0 : doubtAbout(install, project));
		return isMissing(install.folder) && !require_shared.isReadInPlace(install.id, setup) ? missingFolder(install, request, filled) : [];
	});
}
function init_records() {
	return (init_records = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_file_plans();
		require_changes.init_plugin_plans();
		require_shared.init_installs();
		require_start.init_files();
		require_start.init_shell_command();
		init_plugin_copies();
		init_projects();
	})))();
}
// src/manager/repair/plan.ts
function findFaults(request, plugins, isWanted) {
	const { installs, folders } = request;
	const ofRecords = recordFaults(request).filter(({ kind }) => isWanted(kind));
	const known = require_core.readJson(node_path.default.join(folders.pluginsRoot, "known_marketplaces.json"));
	const clones = Object.values(require_core.asObject(known.ok && known.value)).flatMap((item) => require_core.asString(require_core.asObject(item).installLocation) ?? []);
	const leaving = new Set(ofRecords.map(({ action, install }) => action === "remove-record" && install));
	const used = [
		...installs.flatMap((install) => leaving.has(install) ? [] : install.folder),
		...ofRecords.flatMap(({ steps }) => steps.flatMap((step) => step.type === "registry" ? step.edits : [])).flatMap(({ after }) => after?.installPath ?? []),
		...clones.map((clone) => require_core.relocate(clone, folders.pluginsRoot))
	].map(require_start.realPath);
	const isUsed = (target) => {
		const real = require_start.realPath(target);
		return used.some((folder) => require_start.isInside(folder, real) || require_start.isInside(real, folder));
	};
	return [
		...ofRecords,
		...unrecordedFolders(request, plugins, isUsed, isWanted),
		...isWanted("leftover") ? [...leftovers(request, isUsed), ...cutShortRollbacks(request)] : []
	];
}
function planRepairs(faults, { folders: { pluginsRoot } }) {
	const plan = new Map();
	const withAction = (action) => faults.filter((fault) => fault.action === action);
	const [removals, restores] = [withAction("remove-record"), withAction("restore-folder")];
	if (removals.length + restores.length > 0) require_shared.requireWritableRegistry(pluginsRoot);
	const edits = removals.flatMap(({ install }) => install ? {
		id: install.id,
		before: install.record
	} : []);
	if (edits.length > 0) plan.set([...removals.flatMap(({ steps }) => steps), require_changes.registryStep(pluginsRoot, edits)], removals);
	for (const alike of require_core.groupBy(restores, (fault) => fault.path).values()) plan.set(alike.flatMap(({ steps }) => steps), alike);
	for (const fault of [...withAction("remove"), ...withAction("settle-rollback")]) plan.set(fault.steps, [fault]);
	return plan;
}
function init_plan() {
	return (init_plan = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_registry();
		require_core.init_registry();
		require_shared.init_registry_checks();
		require_start.init_files();
		require_core.init_json$1();
		init_cache_folders();
		init_records();
	})))();
}
// src/views/manager/repair.ts
function faultJson({ kind, path, message, action, bytes, install }) {
	return {
		kind,
		path,
		plugin: install?.id ?? null,
		message,
		action,
		bytes: bytes ?? null
	};
}
function renderFaults(faults, screen) {
	const { bold, cyan, dim } = screen.colors;
	if (faults.length === 0) return require_core.page(require_core.say("Nothing needs repair: the records and the cache agree, and nothing is left over.", screen));
	const sections = require_start.FAULT_KINDS.map((kind) => {
		const members = faults.filter((fault) => fault.kind === kind);
		const bytes = require_core.sumOf(members, (fault) => fault.bytes ?? 0);
		const lines = members.flatMap(({ message, path, action, bytes: own }) => [
			...require_core.say(message, screen, "  "),
			...require_core.wrap(dim(require_core.prose(path, screen)), screen, "    "),
			...require_core.wrap((action === "none" ? dim : cyan)(ACTIONS[action] + (own === void 0 ? "" : ` (${size(own)})`)), screen, "    ")
		]);
		return members.length > 0 ? [bold(HEADINGS[kind] + (bytes > 0 ? `: ${size(bytes)}` : "")), ...lines] : [];
	});
	const losesVersions = faults.some(({ kind, action }) => kind === "old-cache" && action === "remove");
	const warning = "Once an old cache is deleted, rollback offers that version only if upskill updated or snapshotted it. --only picks other kinds.";
	return require_core.page(...sections, losesVersions ? require_core.say(warning, screen) : []);
}
var HEADINGS, ACTIONS;
function init_repair() {
	return (init_repair = require_rolldown_runtime.__esmMin((() => {
		require_start.init_kinds();
		require_core.init_layout();
		require_core.init_terminal();
		init_words();
		HEADINGS = {
			"record-without-folder": "Records without a folder",
			"project-gone": "Records for projects that are gone",
			"folder-without-record": "Folders without a record",
			leftover: "Leftovers",
			"old-cache": "Old caches"
		};
		ACTIONS = {
			"restore-folder": "Restore it from upskill's copy",
			"remove-record": "Remove the record",
			remove: "Delete it",
			"settle-rollback": "Put the skill back if it is missing, and delete the rest",
			none: "Left as it is"
		};
	})))();
}
// src/cli/manager/repair.ts
var repair_exports = require_rolldown_runtime.__exportAll({ repair: () => repair }, 1);
function recordedProject(given, installs, { cwd, home }) {
	const project = [given, node_path.default.resolve(cwd, require_start.expandHome(given, home))].find((one) => installs.some(({ record }) => record.projectPath === one));
	if (project) return project;
	throw new require_start.InputError("not-found", `No plugin is installed for ${given}. Give --gone a path that repair lists.`, { suggestions: [] });
}
function closingLines$1(repaired, failures, config) {
	const hasDeleted = repaired.some(({ action }) => action === "remove");
	return [
		...[...failures].map(([fault, message]) => `Not repaired: ${fault.path}: ${message}`),
		`Made ${require_core.count(repaired.length, "repair")}.`,
		...repaired.some(({ install }) => install) ? [`The registry as it was is in ${require_changes.registryBackups(config)}.`] : [],
		...hasDeleted ? [`A copy of what was deleted is kept for ${require_changes.RETENTION.days} days. To put one back: ${require_start.shellCommand("upskill rollback <path>")}`] : []
	];
}
function repair(options, context) {
	return require_changes.withRun(options, context, async (run) => {
		const { library, folders } = openManaged(context);
		const installs = require_shared.readInstalls(folders);
		const request = {
			setup: library.setup,
			installs,
			snapshots: openSnapshots(folders, context),
			folders,
			goneProjects: (options.gone ?? []).map((given) => recordedProject(given, installs, context)),
			now: context.now()
		};
		const faults = findFaults(request, library.plugins, (kind) => options.only?.includes(kind) ?? true);
		const plan = planRepairs(faults, request);
		const mendable = faults.filter(({ action }) => action !== "none");
		const failures = new Map();
		const json = (repaired) => ({ faults: faults.map((fault) => ({
			...faultJson(fault),
			repaired: repaired.includes(fault),
			error: failures.get(fault) ?? null
		})) });
		const applied = await run.propose({
			text: renderFaults(faults, require_core.screenFor(context, context.stdout)),
			question: `Make ${require_core.count(mendable.length, "repair")}?`,
			plan: [...plan.keys()],
			details: json([]),
			onFailure(change, { message }) {
				for (const fault of plan.get(change) ?? []) failures.set(fault, message);
			}
		});
		const repaired = applied ? mendable.filter((fault) => !failures.has(fault)) : [];
		const closing = applied ? closingLines$1(repaired, failures, folders.config) : [require_changes.NOTHING_CHANGED];
		require_changes.conclude(run, {
			applied,
			...json(repaired)
		}, mendable.length > 0 ? closing : []);
		return failures.size > 0 ? require_start.EXIT.failed : require_start.EXIT.done;
	});
}
function init_repair$1() {
	return (init_repair$1 = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_retention();
		require_changes.init_registry();
		require_start.init_locations();
		require_shared.init_installs();
		init_plan();
		require_start.init_errors$1();
		require_start.init_shell_command();
		require_core.init_text$1();
		init_repair();
		require_core.init_terminal();
		require_start.init_errors();
		require_changes.init_proposal();
		init_managed();
	})))();
}
// src/manager/history/plugin-rollback.ts
function earlierVersion({ id, version, folder }, versions) {
	const digest = require_start.isFolder(folder) ? require_shared.digestOf(require_shared.authoredFiles(require_shared.installedTree(folder))) : void 0;
	const isPresent = (copy) => copy.digest === digest && copy.version === version;
	const left = versions.findLast(({ reason }) => reason === "before-rollback");
	const wasLeft = (copy) => copy.digest === left?.digest && versions.indexOf(copy) < versions.indexOf(left);
	const earlier = versions.findLast((copy) => copy.next?.version === version && !isPresent(copy) && (copy.version !== version || copy.next.digest === digest)) ?? stepBack(versions.filter((copy) => !isLower(version, copy.version) && (isPresent(copy) || !wasLeft(copy))), isPresent);
	if (earlier) return earlier;
	const howToStart = `upskill keeps one at each update, and when you run: ${require_start.commandFor("upskill snapshot", id)}`;
	throw nothingEarlier(id, versions.some((copy) => !isPresent(copy)), howToStart);
}
function planOne(install, request, filled) {
	const { wanted, snapshots, folders, setup, now } = request;
	const { id, folder, record } = install;
	if (require_shared.isReadInPlace(id, setup)) throw new require_start.InputError("read-in-place", `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`);
	const versions = pluginVersions(install, snapshots, folders);
	const target = wanted === void 0 ? earlierVersion(install, versions) : versionNamed(wanted, versions, id);
	const present = require_start.isFolder(folder) ? require_shared.installedTree(folder) : void 0;
	const [before, after] = [require_shared.authored(present ?? require_shared.NO_FILES), require_shared.authored(target.tree)];
	if (install.version === target.version && require_shared.digestOf(before.files) === require_shared.digestOf(after.files)) return [];
	return [{
		id,
		install,
		path: folder,
		target,
		before,
		after,
		warnings: record.projectPath !== void 0 && !require_start.isThisProject(record.projectPath, setup.locations) ? [`This install belongs to another project: ${record.projectPath}`] : [],
		wayBack: before.files.length > 0 ? require_shared.digestOf(before.files) : void 0,
		steps: [...present ? keepPluginSteps(install, present, "before-rollback") : [], ...require_changes.restoreSteps(install, target, folders, now, filled)]
	}];
}
function planPluginRollbacks(installs, request) {
	require_shared.requireWritableRegistry(request.folders.pluginsRoot);
	const refusals = [];
	const filled = new Map();
	const planned = installs.flatMap((install) => {
		try {
			return planOne(install, request, filled);
		} catch (error) {
			if (!(error instanceof require_start.InputError)) throw error;
			refusals.push(error);
			return [];
		}
	});
	if (refusals[0] && refusals.length === installs.length) throw refusals[0];
	return planned;
}
function init_plugin_rollback() {
	return (init_plugin_rollback = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_plugin_plans();
		require_start.init_locations();
		require_shared.init_cache();
		require_shared.init_installs();
		require_shared.init_registry_checks();
		require_start.init_errors$1();
		require_start.init_files();
		require_start.init_shell_command();
		require_shared.init_tree();
		init_check();
		init_plugin_copies();
		init_version();
	})))();
}
// src/manager/history/skill-rollback.ts
function ownFileSteps(skill, present, wanted) {
	const [only, ...others] = require_shared.exactChanges(withoutLinkedText(present), withoutLinkedText(wanted));
	if (!only) return [];
	if (isRepository(skill)) {
		const names = new Set([only, ...others].map(({ path: name }) => name.split("/")[0] ?? ""));
		names.delete(".");
		return [...names].map((name) => require_changes.replaceStep(require_shared.placeIn(skill.path, name), require_changes.readEntry(require_shared.placeIn(skill.path, name)), require_changes.entryIn(wanted, name)));
	}
	const [was, file] = [present, wanted].map(({ files }) => files.find(({ path: name }) => name === only.path));
	if (others.length === 0 && was && file && was.link === void 0 && file.link === void 0) return [require_changes.writeStep(require_shared.placeIn(rootOf(skill), file.path), present.content(was), wanted.content(file), file.mode)];
	const [single] = wanted.files;
	const entry = skill.isFile && single ? require_changes.fileEntry(single) : {
		isFolder: true,
		...require_shared.listingOf(wanted)
	};
	return [require_changes.replaceStep(skill.path, require_changes.readEntry(skill.path), entry)];
}
function linkedFileSteps(skill, present, wanted) {
	return wanted.files.flatMap((file) => {
		const { link, linked } = file;
		const now = present.files.find((other) => other.path === file.path)?.linked;
		if (link === void 0 || !linked || now?.sha256 === linked.sha256 && now.mode === linked.mode) return [];
		const target = require_start.resolvedPath(node_path.default.resolve(node_path.default.dirname(require_shared.placeIn(skill.path, file.path)), link));
		return require_changes.writeStep(target, require_start.isFile(target) ? require_shared.bytesOf(target) : void 0, wanted.content(file), linked.mode);
	});
}
function filesAround(target, versions) {
	return (target.reason === "fix" ? versions.slice(0, versions.indexOf(target)) : []).findLast(({ isPartial }) => !isPartial)?.tree ?? require_shared.NO_FILES;
}
function warningAboutPlace({ id, path: at }, locations) {
	const [project, parent] = [otherProjectOf(at, locations), node_path.default.dirname(at)];
	if (project && require_start.isFolder(project)) return `It belongs to another project: ${project}`;
	if (project) return `Its project is gone or has moved, and this makes that folder again: ${project}`;
	if (!require_start.isFolder(parent)) return `The folder that it was in is gone or has moved, and this makes it again: ${parent}`;
	return id !== at && require_start.entryExists(at) && !belongsHere(at, locations) ? "It is outside this project, and is none of your personal skills." : void 0;
}
function warningsFor(skill, linkedSteps, locations) {
	const place = warningAboutPlace(skill, locations);
	const links = linkedSteps.flatMap((step) => step.type === "write" ? `This ${step.expected ? "changes" : "remakes"} the file that a link in it leads to: ${step.path}` : []);
	return place ? [place, ...links] : links;
}
function leftToGit(skill) {
	return new require_start.InputError("has-git", `${skill.path} is a git repository, so use git to go back in it.`);
}
function planSkillRollback(skill, wanted, snapshots, { config }, locations) {
	const { id } = skill;
	const versions = skillVersions(skill, snapshots, require_changes.snapshotStore(config)).filter(({ reason, isPartial }) => !isRepository(skill) || reason === "replaced" && isPartial || reason === "before-rollback" && wanted !== void 0);
	if (isRepository(skill) && versions.length === 0) throw leftToGit(skill);
	const before = presentTree(skill);
	const isPresent = (version) => require_shared.exactChanges(before, treeAfter(version, before)).length === 0;
	const target = wanted === void 0 ? stepBack(versions, isPresent) : versionNamed(wanted, versions, id);
	if (!target) {
		if (isRepository(skill)) throw leftToGit(skill);
		const howToStart = `To keep one before your next edit: ${require_start.commandFor("upskill snapshot", id)}`;
		throw nothingEarlier(id, !versions.every(isPresent), howToStart);
	}
	if (isPresent(target)) return [];
	const after = treeAfter(target, before.files.length > 0 ? before : filesAround(target, versions));
	const linkedSteps = linkedFileSteps(skill, before, after);
	const warnings = warningsFor(skill, linkedSteps, locations);
	const steps = [
		...keepSkillSteps(skill, before, "before-rollback"),
		...ownFileSteps(skill, before, after),
		...linkedSteps
	];
	const wayBack = before.files.length > 0 ? require_shared.digestOf(before.files) : void 0;
	return [{
		id,
		path: skill.path,
		target,
		before,
		after,
		warnings,
		wayBack,
		steps
	}];
}
var withoutLinkedText;
function init_skill_rollback() {
	return (init_skill_rollback = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_entry();
		require_changes.init_file_plans();
		require_changes.init_journal();
		require_changes.init_snapshots();
		require_start.init_errors$1();
		require_start.init_files();
		require_start.init_shell_command();
		require_shared.init_tree();
		init_other_project();
		init_skill_copies();
		init_version();
		withoutLinkedText = (tree) => ({
			...require_shared.listingOf(tree),
			files: tree.files.map(({ linked: _, ...file }) => file)
		});
	})))();
}
// src/views/manager/rollback.ts
function rollbackJson({ id, install, path, target, before, after, warnings }, withDiff) {
	return {
		...install ? installJson(install) : {
			id,
			scope: null,
			projectPath: null
		},
		kind: install ? "plugin" : "skill",
		path,
		warnings,
		from: install?.version ?? null,
		to: target.version ?? null,
		sha256: target.digest,
		files: require_shared.exactChanges(before, after),
		...withDiff && { diff: diffLines(before, after).join("\n") }
	};
}
function renderRollbacks(returns, withDiff, screen) {
	if (returns.length === 0) return require_core.page(require_core.say("That is what you have now, so there is nothing to do.", screen));
	return require_core.page(...returns.flatMap(({ id, install, path, target, before, after, warnings }) => {
		const step = install ? `${shortVersion(install.version)} → ${shortVersion(target.version)}` : `back to ${idOf(target)}`;
		const isCached = target.reason === "cache";
		const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${idOf(target)}, ${require_core.ago(target.takenAt, screen.now)}`;
		return [[
			...require_core.wrap(`${screen.colors.bold(require_core.prose(install ? installName(install) : id, screen))}: ${step}`, screen),
			...require_core.facts([
				["Path", [!install && require_core.prose(path, screen)]],
				["From", [source, isCached && "Hooks and servers that its marketplace entry declares stay as they are now."]],
				["Files", [changeNames(require_shared.exactChanges(before, after), 8)]],
				["Kept", [before.files.length > 0 && "what is there now, your edits included"]]
			], screen),
			...warnings.flatMap((warning) => require_core.say(warning, screen, screen.colors.yellow("Warning: ")))
		], withDiff ? paintedDiff(before, after, screen) : []];
	}));
}
function init_rollback() {
	return (init_rollback = require_rolldown_runtime.__esmMin((() => {
		init_version();
		require_shared.init_tree();
		require_core.init_layout();
		require_core.init_terminal();
		require_core.init_words();
		init_diff();
		init_words();
	})))();
}
// src/cli/manager/rollback.ts
var rollback_exports = require_rolldown_runtime.__exportAll({ rollback: () => rollback }, 1);
function closingLines({ id, install, path, warnings, wayBack }, typed, flags, { folders }) {
	const name = !install && (warnings.length > 0 || typed !== id) ? path : id;
	const back = wayBack ? [`To return to what was there: ${require_start.commandFor(require_start.shellCommand("upskill rollback", ...flags), name)} ${idOf({ digest: wayBack })}`] : [];
	if (!install) return ["Rolled back.", ...back];
	return [
		"Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.",
		...require_core.isPinned(require_core.readState(folders.config).state, id) ? [] : [`To keep upskill update off it: ${require_start.commandFor("upskill pin", id)}`],
		...back
	];
}
function rollback(name, wanted, options, context) {
	return require_changes.withRun(options, context, async (run) => {
		const managed = openManaged(context);
		const { folders, library } = managed;
		const snapshots = openSnapshots(folders, context);
		const { installs, skill } = findManaged(name, managed, snapshots, context);
		const planned = skill ? planSkillRollback(skill, wanted, snapshots, folders, library.setup.locations) : planPluginRollbacks(withinFlags(installs, options, context), {
			wanted,
			snapshots,
			folders,
			setup: library.setup,
			now: context.now()
		});
		const details = { rollbacks: planned.map((one) => rollbackJson(one, options.diff === true)) };
		const applied = await run.propose({
			text: renderRollbacks(planned, options.diff === true, require_core.screenFor(context, context.stdout)),
			question: "Roll back?",
			plan: [planned.flatMap(({ steps }) => steps)],
			details
		});
		const [first] = planned;
		require_changes.conclude(run, {
			applied,
			...details
		}, !first ? [] : applied ? closingLines(first, name, installFlags(options, context), managed) : [require_changes.NOTHING_CHANGED]);
	});
}
function init_rollback$1() {
	return (init_rollback$1 = require_rolldown_runtime.__esmMin((() => {
		init_plugin_rollback();
		init_skill_rollback();
		init_version();
		require_core.init_known_updates();
		require_start.init_shell_command();
		require_core.init_state();
		init_rollback();
		require_core.init_terminal();
		require_changes.init_proposal();
		init_managed();
	})))();
}
// src/manager/search.ts
function fold(text) {
	return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/[-_]/g, " ");
}
function marketplaceNames({ locations, settings }) {
	const known = require_core.readJson(node_path.default.join(locations.pluginsRoot, "known_marketplaces.json"), { marks: "none" });
	const declared = settings.layers.flatMap(({ values }) => Object.keys(require_core.asObject(values.extraKnownMarketplaces)));
	return [...new Set([...Object.keys(require_core.asObject(known.ok && known.value)), ...declared])];
}
function match(name, entry, marketplace, words) {
	const folder = require_core.folderInMarketplace(marketplace, entry.source);
	const read = folder ? require_core.readManifest(folder) : void 0;
	const manifest = require_core.asObject(read?.ok && read.value);
	const declared = require_core.asArray(entry.skills).flatMap((at) => typeof at === "string" ? node_path.default.basename(at) : []);
	const skills = declared.length > 0 || !folder ? declared : require_start.entriesOf(node_path.default.join(folder, "skills")).filter((item) => !item.isFile()).map((item) => item.name);
	const description = require_core.asString(entry.description) ?? require_core.asString(manifest.description) ?? "";
	const places = [
		name,
		[
			entry.displayName,
			entry.category,
			entry.tags,
			entry.keywords,
			manifest.keywords
		].flat().flatMap((label) => require_core.asString(label) ?? []).join("\n"),
		description,
		skills.join("\n")
	].map(fold);
	const worth = words.map((word) => {
		const at = places.findIndex((text) => text.includes(word));
		const startsWord = places.some((text) => ` ${text}`.replace(/[^\p{L}\p{N}]/gu, " ").includes(` ${word}`));
		return at < 0 ? 0 : (places.length - at) * (startsWord ? 4 : 1);
	});
	if (worth.includes(0)) return void 0;
	return {
		score: worth.reduce((sum, part) => sum + part, places[0] === words.join(" ") ? 100 : 0),
		version: require_core.asString(manifest.version) ?? require_core.asString(entry.version) ?? null,
		description,
		skills: skills.filter((skill) => words.some((word) => fold(skill).includes(word))).sort()
	};
}
function searchMarketplaces(query, setup) {
	const words = query.flatMap((text) => fold(text).split(/\s+/)).filter(Boolean);
	const findMarketplace = require_core.marketplaceFinder(setup);
	const registry = require_core.readRegistry(setup.locations.pluginsRoot);
	const usable = marketplaceNames(setup).flatMap((name) => {
		const { marketplace, verdict } = findMarketplace(name);
		return marketplace?.catalogue.ok && !verdict ? {
			name,
			marketplace,
			entries: marketplace.catalogue.value.entries
		} : [];
	});
	return {
		plugins: usable.flatMap(({ name: marketplaceName, marketplace, entries }) => [...entries].flatMap(([name, entry]) => {
			const found = name ? match(name, entry, marketplace, words) : void 0;
			return found ? {
				id: `${name}@${marketplaceName}`,
				...found
			} : [];
		})).sort((a, b) => b.score - a.score || require_core.compareNames(a.id, b.id)).map(({ score: _, ...plugin }) => ({
			...plugin,
			installed: registry.ok && (registry.value.get(plugin.id)?.length ?? 0) > 0,
			vet: require_start.commandFor("upskill doctor", plugin.id),
			install: require_start.commandFor("claude plugin install", plugin.id)
		})),
		marketplaces: usable.map(({ name }) => name)
	};
}
function init_search() {
	return (init_search = require_rolldown_runtime.__esmMin((() => {
		require_core.init_manifest();
		require_core.init_marketplace();
		require_core.init_marketplaces();
		require_core.init_registry();
		require_start.init_files();
		require_core.init_json$1();
		require_start.init_shell_command();
		require_core.init_text$1();
	})))();
}
// src/views/manager/search.ts
function listedLines({ id, version, description, installed, skills, vet, install }, screen) {
	const { bold, cyan, dim, green } = screen.colors;
	const title = [
		bold(require_core.printable(id)),
		version && shortVersion(version),
		installed && green("(installed)")
	];
	const command = (label, text) => `  ${dim(label)} ${cyan(require_core.printable(text))}`;
	return [
		...require_core.wrap(title.filter(Boolean).join(" "), screen),
		...description ? require_core.wrap(require_core.printable(require_core.excerpt(description.replace(/\s+/g, " "), MAX_DESCRIPTION_LENGTH)), screen, "  ") : [],
		...skills.length > 0 ? require_core.wrap(require_core.printable(require_core.nameSome(skills, 5)), screen, `  ${dim("Skills: ")} `) : [],
		command("Vet:    ", vet),
		...installed ? [] : [command("Install:", install)]
	];
}
function renderSearch({ plugins, marketplaces, problems, showsAll }, screen) {
	const shown = showsAll ? plugins : plugins.slice(0, MOST_SHOWN);
	const rest = shown.length < plugins.length ? ` These are the best ${shown.length}; --all shows the rest.` : "";
	const found = plugins.length === 0 ? "No plugin has all of those words" : `Found ${require_core.count(plugins.length, "plugin")}`;
	const summary = marketplaces.length === 0 ? "You have no marketplace to search. To add one: claude plugin marketplace add <owner/repo>" : `${found} in ${require_core.count(marketplaces.length, "marketplace")}, as Claude Code last fetched ${marketplaces.length === 1 ? "it" : "them"}.${rest}`;
	return require_core.page(...shown.map((plugin) => listedLines(plugin, screen)), require_core.say(summary, screen), problems.flatMap(({ message, fix }) => require_core.say(`${message} ${fix}`, screen)));
}
var MOST_SHOWN, MAX_DESCRIPTION_LENGTH;
function init_search$1() {
	return (init_search$1 = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		require_core.init_layout();
		require_core.init_terminal();
		init_words();
		MOST_SHOWN = 10;
		MAX_DESCRIPTION_LENGTH = 240;
	})))();
}
// src/cli/manager/search.ts
var search_exports = require_rolldown_runtime.__exportAll({ search: () => search }, 1);
async function search(words, options, context) {
	const setup = require_core.readSetup(context);
	const found = {
		...searchMarketplaces(words, setup),
		problems: setup.problems
	};
	const screen = require_core.screenFor(context, context.stdout);
	context.stdout.write(options.json ? require_core.jsonDocument(found) : renderSearch({
		...found,
		showsAll: options.all === true
	}, screen));
}
function init_search$2() {
	return (init_search$2 = require_rolldown_runtime.__esmMin((() => {
		require_core.init_setup();
		init_search();
		require_core.init_json();
		init_search$1();
		require_core.init_terminal();
	})))();
}
// src/manager/history/snapshot.ts
function lastCopy(versions) {
	const { tree = require_shared.NO_FILES } = versions.findLast(({ reason }) => reason === "snapshot" || reason === "after-update") ?? {};
	try {
		for (const file of tree.files) if (require_changes.contentHash(file)) tree.content(file);
		return tree;
	} catch (error) {
		if (error instanceof require_start.InputError) return require_shared.NO_FILES;
		throw error;
	}
}
function planSkillSnapshot(skill, snapshots, { config }) {
	if (isRepository(skill)) throw new require_start.InputError("has-git", `${skill.path} is a git repository, so git keeps its history.`);
	const tree = presentTree(skill);
	if (tree.files.length === 0) throw new require_start.InputError("not-found", `${skill.path} has no files to keep.`);
	const changes = require_shared.exactChanges(lastCopy(skillVersions(skill, snapshots, require_changes.snapshotStore(config))), tree);
	return {
		id: skill.id,
		path: skill.path,
		sha256: require_shared.digestOf(tree.files),
		changes,
		bareLinks: bareLinks(skill, tree),
		steps: changes.length > 0 ? keepSkillSteps(skill, tree, "snapshot") : []
	};
}
function planPluginSnapshot(install, snapshots, folders) {
	const tree = require_shared.installedTree(install.folder);
	const { files } = require_shared.authored(tree);
	const changes = require_shared.changesBetween(require_shared.authored(lastCopy(keptVersions(install, snapshots, folders))).files, files);
	const steps = changes.length > 0 ? keepPluginSteps(install, tree, "snapshot") : [];
	return {
		id: install.id,
		install,
		path: install.folder,
		sha256: require_shared.digestOf(files),
		changes,
		bareLinks: [],
		steps
	};
}
async function untrackedSkills({ skills }, context) {
	const places = skills.filter(({ plugin, source, file }) => !plugin && source !== "managed" && file).map((skill) => ({
		skill: localSkill(skill),
		file: require_start.realPath(skill.path)
	}));
	const commits = await require_core.lastCommits(places.map(({ file }) => ({
		file,
		extent: file
	})), context, []);
	return places.flatMap(({ skill, file }) => commits.has(file) || isRepository(skill) ? [] : skill);
}
function init_snapshot() {
	return (init_snapshot = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_snapshots();
		require_shared.init_cache();
		require_start.init_errors$1();
		require_start.init_files();
		require_shared.init_tree();
		require_core.init_commits();
		init_plugin_copies();
		init_skill_copies();
	})))();
}
// src/views/manager/snapshot.ts
function snapshotJson({ id, path, sha256, changes, bareLinks }) {
	return {
		id,
		path,
		sha256,
		files: changes,
		bareLinks
	};
}
function renderSnapshots(planned, screen) {
	if (planned.length === 0) return require_core.page(require_core.say("There is nothing to keep: you have no skill of your own that git does not track.", screen));
	const fresh = planned.filter(({ changes }) => changes.length > 0);
	const rows = fresh.map(({ id, install, sha256, changes }) => [
		require_core.prose(install ? installName(install) : id, screen),
		idOf({ digest: sha256 }),
		changeTally(changes)
	].map((text) => ({ text })));
	const same = planned.length - fresh.length;
	return require_core.page(rows.length > 0 ? require_core.table([header([
		"NAME",
		"ID",
		"FILES"
	], screen), ...rows], screen) : [], fresh.flatMap(({ id, bareLinks }) => bareLinks.length > 0 ? require_core.say(`In ${id}, only the link is kept, and not what it leads to: ${require_core.nameSome(bareLinks)}.`, screen) : []), same > 0 ? require_core.say(`Unchanged since the last copy: ${same}.`, screen) : []);
}
function init_snapshot$1() {
	return (init_snapshot$1 = require_rolldown_runtime.__esmMin((() => {
		init_version();
		require_core.init_text$1();
		require_core.init_layout();
		require_core.init_terminal();
		init_words();
	})))();
}
// src/cli/manager/snapshot.ts
var snapshot_exports = require_rolldown_runtime.__exportAll({ snapshot: () => snapshot }, 1);
async function plannedFor(names, skipped, context) {
	const managed = openManaged(context);
	const { folders, library } = managed;
	const snapshots = openSnapshots(folders, context);
	if (names.length > 0) return names.flatMap((name) => {
		const { installs, skill } = findManaged(name, managed, snapshots, context);
		return skill ? planSkillSnapshot(skill, snapshots, folders) : installs.map((install) => planPluginSnapshot(install, snapshots, folders));
	});
	return (await untrackedSkills(library, context)).flatMap((skill) => {
		try {
			return planSkillSnapshot(skill, snapshots, folders);
		} catch (error) {
			if (!(error instanceof require_start.InputError)) throw error;
			skipped.push({
				id: skill.id,
				message: error.message
			});
			require_shared.warn(`${skill.id} was skipped: ${error.message}`, context);
			return [];
		}
	});
}
function snapshot(names, options, context) {
	return require_changes.withRun(options, context, async (run) => {
		const skipped = [];
		const planned = require_core.uniqueBy(await plannedFor(names, skipped, context), ({ path, install }) => JSON.stringify([path, install?.record]));
		const fresh = planned.filter(({ steps }) => steps.length > 0);
		const [details, amount] = [{
			snapshots: planned.map(snapshotJson),
			skipped
		}, require_core.count(fresh.length, "snapshot")];
		const applied = await run.propose({
			text: planned.length === 0 && skipped.length > 0 ? "" : renderSnapshots(planned, require_core.screenFor(context, context.stdout)),
			question: `Keep ${amount}?`,
			plan: [fresh.flatMap(({ steps }) => steps)],
			details,
			staleError: (message) => new require_start.InputError("snapshot-failed", message)
		});
		const kept = `Kept ${amount}. The newest ${require_changes.RETENTION.newest} of each stay, and others for ${require_changes.RETENTION.days} days.`;
		const closing = applied ? [kept, `To see them: ${require_start.shellCommand("upskill history")}`] : [require_changes.NOTHING_CHANGED];
		require_changes.conclude(run, {
			applied,
			...details
		}, fresh.length > 0 ? closing : []);
		return skipped.length > 0 ? require_start.EXIT.failed : require_start.EXIT.done;
	});
}
function init_snapshot$2() {
	return (init_snapshot$2 = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_retention();
		init_snapshot();
		require_start.init_errors$1();
		require_start.init_shell_command();
		require_core.init_text$1();
		init_snapshot$1();
		require_core.init_terminal();
		require_start.init_errors();
		require_changes.init_proposal();
		require_shared.init_warning();
		init_managed();
	})))();
}
// src/manager/updates/verify.ts
function mismatchOf(now, { check: { offer }, review }) {
	if (offer.isDeclared && now.version !== offer.version) return `it is version ${now.version}, not ${offer.version}`;
	try {
		const changes = require_shared.changesBetween(require_shared.authoredFiles(review.after), require_shared.authoredFiles(require_shared.installedTree(now.folder)));
		if (changes.length > 0) return `it differs in ${require_core.nameSome(changes.map(({ path }) => path))}`;
	} catch (error) {
		return causeOf(error).message.replace(/\.$/, "");
	}
	return declaresTheSame(now.record.entryDeclarations, offer.entry) ? void 0 : "its marketplace entry differs";
}
function strayAmong(newcomers, { review: { dependencies } }) {
	const isAsReviewed = ({ id, folder }) => {
		const reviewed = dependencies.find((dependency) => dependency.id === id);
		if (!reviewed?.sha256) return dependencies.some(({ obstacle }) => obstacle);
		return require_start.isFolder(folder) && reviewed.sha256 === require_shared.digestOf(require_shared.authoredFiles(require_shared.installedTree(folder)));
	};
	const stray = newcomers.find((install) => !isAsReviewed(install));
	return stray && `it brought another copy of ${stray.id} along`;
}
function init_verify() {
	return (init_verify = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_cache();
		require_start.init_files();
		require_core.init_text$1();
		require_shared.init_tree();
		init_check();
		init_declarations();
	})))();
}
// src/manager/updates/apply.ts
function arrivals({ check: { install, offer }, review }, { pluginsRoot }) {
	const own = {
		id: install.id,
		version: offer.version,
		sha256: require_shared.digestOf(require_shared.authoredFiles(review.after))
	};
	return new Map([own, ...review.dependencies].flatMap(({ id, version, sha256 }) => version && sha256 ? [[require_core.cachePath(pluginsRoot, id, version), sha256]] : []));
}
function updateChange(update, folders) {
	const { install } = update.check;
	const { pluginsRoot } = folders;
	const paths = [
		require_core.registryPath(pluginsRoot),
		node_path.default.join(pluginsRoot, "known_marketplaces.json"),
		node_path.default.join(pluginsRoot, "marketplaces", require_core.splitPluginId(install.id).marketplace),
		install.folder,
		...arrivals(update, folders).keys()
	];
	return [{
		type: "feature",
		action: require_shared.installKey(install),
		paths
	}];
}
function failedUpdate(update, error) {
	const { id, version } = update.check.install;
	const reason = causeOf(error);
	if (reason.code !== NOT_AS_REVIEWED) return {
		...update,
		outcome: "failed",
		reason
	};
	if (error instanceof require_changes.TakeBackFailed) {
		const message = `${causeOf(error.failure).message} It may be STILL INSTALLED. ${error.obstacle} Before your next session, run: ${require_start.commandFor("upskill rollback", id)}`;
		return {
			...update,
			outcome: "failed",
			reason: {
				code: "restore-failed",
				message
			}
		};
	}
	const message = `${reason.message} ${version} was restored. For a new review: ${require_start.shellCommand("upskill update")}`;
	return {
		...update,
		outcome: "restored",
		reason: {
			...reason,
			message
		}
	};
}
function claude(args, { record }, { context }) {
	const env = require_start.withFoldersResolved(context.home, context.cwd, context.env);
	return require_shared.runClaude(["plugin", ...args], {
		cwd: record.projectPath ?? context.home,
		env
	}, context);
}
async function clearStaleCopies(update, transaction) {
	for (const [folder, digest] of arrivals(update, transaction.folders)) {
		if (!require_start.isFolder(folder) || require_shared.isTaken(folder, require_shared.readInstalls(transaction.folders))) continue;
		if (require_shared.digestOf(require_shared.authoredFiles(require_shared.installedTree(folder))) !== digest) await require_changes.applySteps(require_changes.discardSteps(folder), transaction);
	}
	transaction.checkpoint();
}
async function accept(update, now, newcomers, transaction) {
	const installed = new Set(require_shared.readInstalls(transaction.folders).map(({ id }) => id));
	const lacking = update.review.dependencies.find(({ id }) => !installed.has(id));
	const reason = lacking && {
		code: "dependency-missing",
		message: `Claude Code did not install what it depends on, and will not load it until you run: ${require_start.commandFor(`claude plugin install --scope ${now.record.scope}`, lacking.id)}`
	};
	try {
		const steps = [now, ...newcomers].flatMap((one) => keepPluginSteps(one, require_shared.installedTree(one.folder), "after-update"));
		await require_changes.applySteps(steps, transaction);
		return {
			...update,
			outcome: "updated",
			reason
		};
	} catch (error) {
		const message = `No copy of the new version was kept: ${causeOf(error).message}`;
		return {
			...update,
			outcome: "updated",
			reason: {
				code: "not-recorded",
				message
			}
		};
	}
}
var NOT_AS_REVIEWED, Updater;
function init_apply() {
	return (init_apply = require_rolldown_runtime.__esmMin((() => {
		require_changes.init_apply();
		require_changes.init_plugin_plans();
		require_changes.init_run();
		require_changes.init_plugin_update();
		require_start.init_folders();
		require_shared.init_cache();
		require_shared.init_installs();
		require_core.init_registry();
		require_shared.init_run();
		require_start.init_errors$1();
		require_start.init_files();
		require_start.init_shell_command();
		require_shared.init_tree();
		init_plugin_copies();
		init_check();
		init_verify();
		NOT_AS_REVIEWED = "not-as-reviewed";
		Updater = class {
			refreshed = new Map();
			async refresh(install, transaction) {
				const { marketplace } = require_core.splitPluginId(install.id);
				const refreshing = this.refreshed.get(marketplace) ?? claude([
					"marketplace",
					"update",
					"--json",
					"--",
					marketplace
				], install, transaction);
				this.refreshed.set(marketplace, refreshing);
				const { complaint } = await refreshing;
				if (complaint) throw new require_start.StepError("claude-failed", `Claude Code could not refresh its marketplace: ${complaint}`);
			}
			async apply(update, transaction) {
				const { folders, context } = transaction;
				const { install, offer } = update.check;
				const { id, record, folder } = install;
				if (JSON.stringify(require_shared.reread(install, folders)?.record) !== JSON.stringify(record)) throw new require_start.StepError("changed-meanwhile", `Something else changed it during the review. For a new one: ${require_start.shellCommand("upskill update")}`);
				await this.refresh(install, transaction);
				await clearStaleCopies(update, transaction);
				const next = {
					version: offer.version,
					digest: require_shared.digestOf(require_shared.authoredFiles(update.review.after))
				};
				const present = require_shared.installedTree(folder);
				await require_changes.applySteps(keepPluginSteps(install, present, "before-update", next), transaction);
				const effect = {
					effect: "updated-plugin",
					path: folder,
					id,
					record,
					copy: require_shared.listingOf(present),
					reviewed: next.digest,
					startedAt: context.now(),
					installs: require_shared.readInstalls(folders).map(require_shared.installKey)
				};
				transaction.note(effect);
				const result = await claude([
					"update",
					"--json",
					"--scope",
					record.scope,
					"--",
					id
				], install, transaction);
				const now = require_shared.reread(install, folders);
				if (!now) throw new require_start.StepError("changed-meanwhile", "It was uninstalled during the update.");
				const newcomers = require_changes.newcomersSince(effect, transaction);
				const mismatch = mismatchOf(now, update) ?? strayAmong(newcomers, update);
				if (!mismatch) return accept(update, now, newcomers, transaction);
				if (!require_changes.isUntouched(now, effect)) throw new require_start.StepError(NOT_AS_REVIEWED, `What Claude Code installed is not what was reviewed: ${mismatch}.`);
				const said = result.complaint ?? (result.json?.refreshFailed ? "it could not reach the remote" : result.json?.message);
				throw new require_start.StepError("claude-failed", `Claude Code did not update it: ${said}`);
			}
		};
	})))();
}
// src/manager/updates/dependencies.ts
function wanted(dependency, ownMarketplace) {
	const [, plain, range] = /^(.*?)(@\^[^@]*)?$/s.exec(require_core.asString(dependency) ?? "") ?? [];
	const { name, marketplace, version } = plain ? {
		...require_core.splitPluginId(plain),
		version: range
	} : require_core.asObject(dependency);
	return {
		id: `${name}@${marketplace || ownMarketplace}`,
		hasRange: Boolean(version)
	};
}
async function fetchNeeded({ id, hasRange }, from, own) {
	const { name, marketplace } = require_core.splitPluginId(id);
	if (marketplace !== own) return {
		id,
		obstacle: "It comes from another marketplace."
	};
	if (hasRange) return {
		id,
		obstacle: "It is wanted in a range of versions."
	};
	try {
		const offer = await from.sibling(name);
		return offer ? {
			id,
			offer
		} : {
			id,
			obstacle: "The marketplace does not list it."
		};
	} catch (error) {
		return {
			id,
			obstacle: causeOf(error).message
		};
	}
}
async function newDependencies({ id, record }, offer, installs) {
	const { marketplace } = require_core.splitPluginId(id);
	const applies = ({ record: other }) => other.projectPath === void 0 || other.projectPath === record.projectPath;
	const met = new Set(installs.filter(applies).map((install) => install.id));
	const needed = [];
	const pending = [offer];
	for (const from of pending) for (const wish of from.dependencies.map((dependency) => wanted(dependency, marketplace))) {
		if (met.has(wish.id)) continue;
		met.add(wish.id);
		const found = await fetchNeeded(wish, from, marketplace);
		needed.push(found);
		if (found.offer) pending.push(found.offer);
	}
	return needed;
}
function init_dependencies() {
	return (init_dependencies = require_rolldown_runtime.__esmMin((() => {
		require_core.init_registry();
		require_core.init_json$1();
		init_check();
	})))();
}
// src/manager/updates/release-notes.ts
function linesOf(bytes) {
	return require_shared.decodeText(bytes.subarray(0, MAX_BYTES)).split(/\r\n?|\n/);
}
function sectionsBetween(lines, from, to) {
	let open;
	let isInFence = false;
	return lines.filter((line, index) => {
		if (/^\s*(```|~~~)/.test(line)) isInFence = !isInFence;
		const underline = /^(=|-)\1{2,}\s*$/.exec(lines[index + 1] ?? "")?.[1];
		const level = isInFence ? void 0 : /^(#{1,6})\s/.exec(line)?.[1]?.length ?? (underline && line.trim() ? "=-".indexOf(underline) + 1 : void 0);
		const version = level ? VERSION.exec(line)?.[1] : void 0;
		const isRelease = version && (!open || (level ?? 0) <= open.level || /^#*\s*\[?v?\d/i.test(line));
		if (level && version && isRelease) open = {
			level,
			isWanted: isLower(from, version) && !isLower(to, version)
		};
		else if (level && open && level < open.level && /^#{1,2}\s/.test(line)) open = void 0;
		return open?.isWanted;
	});
}
function addedLines(before, after) {
	const old = new Set(before.map((line) => line.trim()));
	const isNew = (line) => !old.has(line.trim());
	const first = after.findIndex(isNew);
	return first < 0 ? [] : after.slice(first, after.findLastIndex(isNew) + 1);
}
function releaseNotes(installed, from, { tree, repository, version, isDeclared }) {
	const found = (file, lines) => {
		const text = lines.join("\n").trim();
		return text ? [{
			file,
			text
		}] : [];
	};
	const between = (lines) => isDeclared ? sectionsBetween(lines, from, version) : [];
	const own = tree.files.filter((file) => NAME.test(file.path) && file.link === void 0);
	const inPlugin = own.flatMap((file) => {
		const lines = linesOf(tree.content(file));
		const old = installed.files.find((other) => other.path === file.path && other.link === void 0);
		const sections = between(lines);
		return found(file.path, sections.length > 0 ? sections : addedLines(old ? linesOf(installed.content(old)) : [], lines));
	});
	const atRoot = (own.length === 0 && repository ? require_start.entriesOf(repository) : []).flatMap((entry) => {
		const bytes = entry.isFile() && NAME.test(entry.name) ? require_start.readBytes(node_path.default.join(repository ?? "", entry.name), MAX_BYTES) : void 0;
		return bytes?.ok ? found(`${entry.name} of its repository`, between(linesOf(bytes.value))) : [];
	});
	return [...inPlugin, ...atRoot][0] ?? null;
}
var NAME, MAX_BYTES, VERSION;
function init_release_notes() {
	return (init_release_notes = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_encoding();
		require_start.init_files();
		init_check();
		NAME = /^(docs\/)?(release[-_]?notes|releases|change[-_]?log|changes|history|news)(\.(md|markdown|txt|rst))?$/i;
		MAX_BYTES = 4194304;
		VERSION = /(?<![\d.])v?(\d{1,6}\.\d{1,6}(?:\.\d{1,6})?(?:-[a-z][\w.]{0,30})?)/i;
	})))();
}
// src/manager/updates/review.ts
function sessionShare(plugin, { setup, counter, now }) {
	const found = [...require_core.pluginCommands(plugin, []), ...require_core.pluginSkills(plugin, [])];
	const skills = require_core.resolvePrecedence(found, setup).filter(({ status }) => status !== "ignored" && status !== "shadowed");
	require_core.writeListing(skills, setup, now);
	const entries = [...skills.flatMap(({ fullEntry }) => fullEntry ?? []), ...require_shared.pluginAgents(plugin).map(({ entry }) => entry)];
	return {
		ids: skills.map(({ id }) => id),
		tokens: Math.round(require_core.sumOf(entries, counter.entry))
	};
}
function inspectCopy(folder, entry, { marketplace }, reviewer, lead = "") {
	const root = require_start.realPath(folder);
	const { plugin, findings, leads, capabilities, unread } = reviewer.inspect(root, entry, marketplace);
	const relative = (item) => ({
		...item,
		file: lead + (require_start.isInside(item.file, root) ? node_path.default.relative(root, item.file).split(node_path.default.sep).join("/") || "." : "marketplace.json")
	});
	return {
		plugin,
		findings: findings.map(relative),
		leads: leads.map(relative),
		capabilities: capabilities.map(relative),
		unread: unread.map(relative)
	};
}
function added(before, after, keyOf) {
	const known = new Set(before.map(keyOf));
	return require_core.uniqueBy(after, keyOf).filter((item) => !known.has(keyOf(item)));
}
function newFindings(before, after) {
	const kindOf = ({ rule, severity, file }) => [
		rule,
		severity,
		file
	].join("\0");
	const amountOf = (alike = []) => require_core.sumOf(alike, ({ repeats = 0 }) => 1 + repeats);
	const old = require_core.groupBy(before, kindOf);
	return [...require_core.groupBy(after, kindOf)].flatMap(([kind, alike]) => {
		const fresh = added(old.get(kind) ?? [], alike, ({ evidence }) => evidence);
		return fresh.length === 0 && amountOf(alike) > amountOf(old.get(kind)) ? alike.slice(-1) : fresh;
	});
}
function reusedCopy({ id }, { version, tree }, { setup, installs }) {
	const folder = require_core.cachePath(setup.locations.pluginsRoot, id, version);
	if (version === "unknown" || !require_start.isFolder(folder) || !require_shared.isTaken(folder, installs)) return void 0;
	return require_shared.digestOf(require_shared.authoredFiles(require_shared.installedTree(folder))) === require_shared.digestOf(require_shared.authoredFiles(tree)) ? void 0 : folder;
}
function inspectOffer(tree, offer, reviewer, lead = "") {
	const staged = reviewer.scratch.folder();
	require_shared.writeTree(tree, staged);
	return inspectCopy(staged, offer.entry, offer, reviewer, lead);
}
function reviewUpdate(install, offer, needed, reviewer) {
	const reused = reusedCopy(install, offer, reviewer);
	const [before, after] = [require_shared.installedTree(install.folder), reused ? require_shared.installedTree(reused) : offer.tree];
	const { name, description, source } = offer.entry;
	const oldEntry = {
		name,
		description,
		source,
		...require_core.asObject(install.record.entryDeclarations)
	};
	const old = inspectCopy(install.folder, oldEntry, offer, reviewer);
	const own = inspectOffer(after, offer, reviewer);
	const fresh = [own, ...needed.flatMap((other) => other.offer ? inspectOffer(other.offer.tree, other.offer, reviewer, `${other.id}/`) : [])];
	const oldShare = sessionShare(old.plugin, reviewer);
	const shares = fresh.map(({ plugin }) => sessionShare(plugin, reviewer));
	const ids = shares.flatMap((share) => share.ids);
	const all = (key) => fresh.flatMap((inspection) => inspection[key]);
	return {
		notes: releaseNotes(before, install.version, offer),
		skills: {
			added: added(oldShare.ids, ids, String),
			removed: added(ids, oldShare.ids, String)
		},
		dependencies: needed.map(({ id, offer: theirs, obstacle = null }) => ({
			id,
			version: theirs?.version ?? null,
			sha256: theirs ? require_shared.digestOf(require_shared.authoredFiles(theirs.tree)) : null,
			obstacle
		})),
		tokens: {
			before: oldShare.tokens,
			after: require_core.sumOf(shares, ({ tokens }) => tokens)
		},
		capabilities: added(old.capabilities, all("capabilities"), ({ kind, value }) => `${kind} ${value}`),
		findings: newFindings(old.findings, all("findings")),
		leads: added(old.leads, all("leads"), ({ rule, file, evidence }) => [
			rule,
			file,
			evidence
		].join("\0")),
		unread: added(old.unread, all("unread"), ({ file, reason }) => file + reason).filter(({ canRun }) => canRun),
		files: require_shared.changesBetween(require_shared.authoredFiles(before), require_shared.authoredFiles(after)),
		fault: own.plugin.fault?.message.replaceAll(`${own.plugin.root}${node_path.default.sep}`, "") ?? null,
		reusedCopy: reused ?? null,
		before,
		after
	};
}
function init_review() {
	return (init_review = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_agents();
		require_core.init_listing();
		require_shared.init_cache();
		require_core.init_commands$1();
		require_shared.init_installs();
		require_core.init_registry();
		require_core.init_skills();
		require_core.init_precedence();
		require_start.init_files();
		require_core.init_json$1();
		require_shared.init_tree();
		init_release_notes();
	})))();
}
// src/manager/updates/plan.ts
function isReady(update) {
	return update.outcome === "ready";
}
function holdFor({ findings, fault, dependencies }, id) {
	const anyway = `To take it anyway: ${require_start.commandFor("upskill update", id, "--allow-risk")}`;
	if (findings.some(({ severity }) => severity === "red-flag")) return {
		code: "red-flag",
		message: `It has a new RED FLAG. ${anyway}`
	};
	if (dependencies.some(({ obstacle }) => obstacle)) return {
		code: "unreviewed-dependency",
		message: `It would install a plugin that could not be reviewed. ${anyway}`
	};
	return fault ? {
		code: "would-not-load",
		message: `Claude Code would not load the new version. ${anyway}`
	} : void 0;
}
async function planUpdate(check, wishes, reviewer) {
	const { install, state, offer, reason } = check;
	if (state === "current") return {
		check,
		outcome: "current",
		reason
	};
	if (wishes.isPinned(install.id)) return {
		check,
		outcome: "pinned",
		reason: {
			code: "pinned",
			message: `It is pinned. To let it update: ${require_start.commandFor("upskill unpin", install.id)}`
		}
	};
	if (state !== "outdated" || !offer) return {
		check,
		outcome: state === "unreachable" ? "failed" : "skipped",
		reason
	};
	try {
		const tools = await reviewer();
		const first = require_shared.installUpdatedInstead(install, tools.installs);
		if (first) return {
			check,
			outcome: "skipped",
			reason: {
				code: "same-repository",
				message: `Claude Code updates only the first install in a repository, which is that of ${first.record.projectPath}.`
			}
		};
		const review = reviewUpdate(install, offer, await newDependencies(install, offer, tools.installs), tools);
		const hold = wishes.allowsRisk(install.id) ? void 0 : holdFor(review, install.id);
		return {
			check,
			review,
			outcome: hold ? "held" : "ready",
			reason: hold
		};
	} catch (error) {
		return {
			check,
			outcome: "failed",
			reason: causeOf(error)
		};
	}
}
var OUTCOMES;
function init_plan$1() {
	return (init_plan$1 = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_installs();
		require_start.init_shell_command();
		init_check();
		init_dependencies();
		init_review();
		OUTCOMES = [
			"updated",
			"ready",
			"held",
			"restored",
			"failed",
			"pinned",
			"skipped",
			"current"
		];
	})))();
}
// src/views/manager/review.ts
function sides({ before, after }) {
	return [require_shared.authored(before), require_shared.authored(after)];
}
function reviewJson(review, withDiff) {
	const { before: _before, after: _after, ...plain } = review;
	return {
		...plain,
		...withDiff && { diff: diffLines(...sides(review)).join("\n") }
	};
}
function firstOf(lines, most) {
	return lines.length > most ? [...lines.slice(0, most), `and ${require_core.count(lines.length - most, "more line")}; --json has all`] : lines;
}
function costLine({ before, after }) {
	if (before === after) return `no change (about ${require_core.count(after, "token")} a session)`;
	return `${after > before ? "+" : "-"}${require_core.count(Math.abs(after - before), "token")} a session (about ${require_core.number(before)} → ${require_core.number(after)})`;
}
function quoteLines(label, { rule, file, line, message, evidence }, screen) {
	const { dim } = screen.colors;
	return [
		...require_core.wrap(`${label}  ${rule}  ${dim(`${require_core.printable(file)}:${line}`)}`, screen, "  "),
		...require_core.say(message, screen, "    "),
		...evidence ? require_core.wrap(require_core.printable(evidence), screen, `    ${dim(">")} `) : []
	];
}
function reviewSections({ check, review, outcome }, withDiff, screen) {
	if (!review) return [];
	const { bold, dim, red, yellow } = screen.colors;
	const { notes, skills, tokens, capabilities, findings, leads, unread, files, fault, reusedCopy } = review;
	const names = (ids) => ids.length > 0 && require_core.printable(require_core.nameSome(ids, MOST_LISTED));
	const quoted = firstOf((notes?.text.split("\n") ?? []).filter((line) => line.trim() !== "").map((line) => require_core.excerpt(line.replaceAll("	", " "), MAX_NOTE_LENGTH)), MOST_NOTE_LINES).flatMap((line) => require_core.wrap(require_core.printable(line), screen, `    ${dim(">")} `));
	const rows = [
		["Skills added", [names(skills.added)]],
		["Skills removed", [names(skills.removed)]],
		["Also installs", review.dependencies.map(({ id, version, obstacle }) => yellow(require_core.prose(obstacle ? `${id}, NOT reviewed. ${obstacle}` : `${id} ${version}, reviewed here with it`, screen)))],
		["Session cost", [costLine(tokens)]],
		["Files", [changeNames(files)]],
		["Capabilities", [capabilities.length === 0 && "none new"]],
		...CAPABILITY_LABELS.map(([kind, label]) => {
			return [label, firstOf(capabilities.filter((capability) => capability.kind === kind).map(({ value }) => yellow(require_core.printable(value))), MOST_LISTED)];
		}),
		["Guardian", [findings.length === 0 ? "no new finding" : require_core.count(findings.length, "new finding")]],
		["Leads", [leads.length > 0 && `${require_core.count(leads.length, "new passage")} to read and weigh yourself`]],
		["Not read", firstOf(unread.map(({ file, reason }) => require_core.prose(`${file} ${reason}`, screen)), MOST_LISTED)],
		["Would not load", [fault && red(require_core.prose(fault, screen))]],
		["Taken from", [reusedCopy && require_core.prose(`${reusedCopy}, which is in use and differs from the remote. Claude Code reuses it, so it is what was reviewed.`, screen)]],
		["Notes", [notes ? `from ${require_core.printable(notes.file)}` : "none found"]]
	];
	const title = `${bold(require_core.prose(installName(check.install), screen))}: ${versionStep(check)}${outcome === "held" ? `, ${red("held back")}` : ""}`;
	const gravestFirst = findings.toSorted((a, b) => Number(b.severity === "red-flag") - Number(a.severity === "red-flag"));
	return [
		[
			...require_core.wrap(title, screen),
			...require_core.facts(rows, screen),
			...quoted
		],
		...gravestFirst.map((finding) => quoteLines(require_shared.painted(finding.severity, screen), finding, screen)),
		...leads.slice(0, MOST_LISTED).map((lead) => quoteLines("LEAD", {
			...lead,
			evidence: lead.context
		}, screen)),
		leads.length > MOST_LISTED ? require_core.say(`and ${require_core.count(leads.length - MOST_LISTED, "more lead")}; --json has all`, screen, "  ") : [],
		withDiff ? paintedDiff(...sides(review), screen) : []
	];
}
var MOST_NOTE_LINES, MAX_NOTE_LENGTH, MOST_LISTED, CAPABILITY_LABELS;
function init_review$1() {
	return (init_review$1 = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_cache();
		require_core.init_text$1();
		require_shared.init_words();
		require_core.init_layout();
		require_core.init_terminal();
		require_core.init_words();
		init_diff();
		init_words();
		MOST_NOTE_LINES = 15;
		MAX_NOTE_LENGTH = 140;
		MOST_LISTED = 12;
		CAPABILITY_LABELS = [
			["hook", "New hooks"],
			["server", "New servers"],
			["host", "New hosts"],
			["tool", "Pre-approves"],
			["command", "Runs unasked"],
			["secret", "Reads"]
		];
	})))();
}
// src/views/manager/update.ts
function updateJson({ check, outcome, reason, review }, pinned, withDiff) {
	return {
		...pluginCheckJson(check, pinned),
		outcome,
		reason: reason ?? null,
		review: review ? reviewJson(review, withDiff) : null
	};
}
function renderSummary(updates, skills, flags, screen) {
	const { green, red, yellow } = screen.colors;
	const byOutcome = require_core.groupBy(updates, ({ outcome }) => outcome);
	const name = (outcome) => IN_WORDS[outcome] ?? outcome;
	const sections = OUTCOMES.filter((outcome) => outcome !== "current" && outcome !== "ready").map((outcome) => {
		const paint = outcome === "updated" ? green : outcome === "pinned" || outcome === "skipped" ? yellow : red;
		const members = byOutcome.get(outcome) ?? [];
		const inner = {
			...screen,
			width: screen.width - 2
		};
		const lines = outcome === "updated" ? members.flatMap(({ check, reason }) => [...require_core.wrap(`${require_core.prose(installName(check.install), screen)}: ${versionStep(check)}`, inner), ...reason ? require_core.say(reason.message, inner, "  ") : []]) : sharedCauses(members.map(({ check, reason }) => [installName(check.install), reason?.message]), inner);
		return lines.length > 0 ? [paint(name(outcome).replace(/^./, (first) => first.toUpperCase())), ...lines.map((line) => `  ${line}`)] : [];
	});
	const parts = OUTCOMES.flatMap((outcome) => byOutcome.has(outcome) ? `${byOutcome.get(outcome)?.length} ${name(outcome)}` : []);
	const [updated, ...others] = byOutcome.get("updated") ?? [];
	const isUntouched = !updated && !byOutcome.has("restored") && byOutcome.has("ready");
	const tally = parts.length > 0 ? `Plugins: ${parts.join(", ")}.` : "There is no plugin to update.";
	const undo = updated && (others.length > 0 ? require_start.shellCommand("upskill rollback <plugin>", ...flags) : require_start.commandFor("upskill rollback", updated.check.install.id, ...flags));
	return require_core.page(...sections, sharedCauses(skills.map(({ id, reason }) => [id, reason?.message]), screen), skillCommands(skills, screen), [...require_core.say(`${tally}${isUntouched ? " Nothing was changed." : ""}${updated ? " Updates take effect in your next Claude Code session. What they replaced is kept, with any edits of yours." : ""}`, screen), ...undo ? nextLine(undo, screen, "To take one back: ") : []]);
}
var IN_WORDS;
function init_update() {
	return (init_update = require_rolldown_runtime.__esmMin((() => {
		init_plan$1();
		require_start.init_shell_command();
		require_core.init_layout();
		require_core.init_terminal();
		init_outdated();
		init_review$1();
		init_words();
		IN_WORDS = {
			held: "held back",
			ready: "ready"
		};
	})))();
}
// src/cli/manager/update.ts
var update_exports = require_rolldown_runtime.__exportAll({ update: () => update }, 1);
function readWishes(names, { allowRisk = [] }, { library, folders }) {
	if (allowRisk === true && names.length === 0) throw new require_start.InputError("usage", `--allow-risk needs the name of a plugin: ${require_start.shellCommand("upskill update <plugin> --allow-risk")}`);
	const all = require_shared.readInstalls(folders);
	const risky = (allowRisk === true ? names : allowRisk.flatMap((given) => given.split(","))).map((name) => {
		const [install] = installsNamed(name, all);
		if (!install) throw noSuchPlugin(name, all, library);
		return install.id;
	});
	const { state, condition, fault } = require_core.readState(folders.config);
	if (condition === "newer" || condition === "unreadable") throw new require_start.InputError(`state-${condition}`, `${fault} It holds your pins, so nothing was updated.`);
	return {
		isPinned: (id) => require_core.isPinned(state, id),
		allowsRisk: (id) => risky.includes(id)
	};
}
function checksAfter(updates, { folders }) {
	return updates.flatMap(({ check, outcome }) => {
		const install = outcome === "updated" ? require_shared.reread(check.install, folders) : void 0;
		return install ? [{
			install,
			installed: install.version,
			latest: install.version,
			state: "current"
		}] : [check];
	});
}
async function reviewAndApply(names, options, run) {
	const { context } = run;
	const managed = openManaged(context);
	const wishes = readWishes(names, options, managed);
	const [screen, withDiff] = [require_core.screenFor(context, context.stdout), options.diff === true];
	return withRemotes(options, context, async (remotes, progress) => {
		const { plugins, skills, problems } = await runChecks(names, options, managed, remotes);
		progress.clear();
		remember({
			plugins,
			skills
		}, managed, context);
		for (const { message } of problems) require_shared.warn(message, context);
		let reviewer;
		const loadReviewer = () => {
			reviewer ??= Promise.resolve().then(() => require("./doctor.js")).then((n) => (n.init_update_parts(), n.update_parts_exports)).then(({ reviewerFor }) => reviewerFor(managed, remotes.scratch, context.now()));
			return reviewer;
		};
		const updates = [];
		for (const check of plugins) {
			if (check.state === "outdated") progress.show(`Reviewing ${check.install.id}`, true);
			updates.push(await planUpdate(check, wishes, loadReviewer));
		}
		progress.clear();
		const reviews = updates.flatMap((planned) => reviewSections(planned, withDiff, screen));
		const entries = updates.map((planned) => options.json ? updateJson(planned, wishes.isPinned(planned.check.install.id), withDiff) : {});
		const json = () => ({
			plugins: updates.map(({ outcome, reason = null }, index) => ({
				...entries[index],
				outcome,
				reason
			})),
			skills: skills.map(skillCheckJson),
			problems
		});
		const ready = new Map(updates.filter(isReady).map((planned) => [require_shared.installKey(planned.check.install), planned]));
		const changes = new Map([...ready.values()].map((planned) => [updateChange(planned, managed.folders), planned]));
		if (ready.size > 0 && !options.dryRun) {
			require_shared.requireClaude(context);
			require_shared.requireWritableRegistry(managed.folders.pluginsRoot);
		}
		const others = updates.some(({ outcome }) => outcome === "held") ? ", and not what is held back" : "";
		const updater = new Updater();
		const applied = await run.propose({
			text: reviews.length > 0 ? `${require_core.page(...reviews)}\n` : "",
			question: `Apply ${require_core.count(ready.size, "update")}${others}?`,
			plan: [...changes.keys()],
			details: json(),
			async perform(key, transaction) {
				const planned = ready.get(key);
				if (require_core.isPinned(require_core.readState(managed.folders.config).state, planned.check.install.id)) throw new require_start.StepError("changed-meanwhile", "It was pinned during the review.");
				progress.show(`Updating ${[...ready.keys()].indexOf(key) + 1} of ${ready.size}: ${planned.check.install.id}`, true);
				updates[updates.indexOf(planned)] = await updater.apply(planned, transaction);
			},
			onFailure(change, error) {
				const planned = changes.get(change);
				updates[updates.findIndex(({ check }) => check === planned.check)] = failedUpdate(planned, error);
			}
		});
		progress.clear();
		if (applied) remember({
			plugins: checksAfter(updates, managed),
			skills
		}, managed, context);
		if (options.json) require_changes.printJson(run, {
			applied,
			...json()
		});
		else context.stdout.write(renderSummary(updates, skills, installFlags(options, context), screen));
		return updates.some(({ outcome }) => [
			"held",
			"restored",
			"failed"
		].includes(outcome)) ? require_start.EXIT.failed : require_start.EXIT.done;
	});
}
function update(names, options, context) {
	return require_changes.withRun(options, context, (run) => reviewAndApply(names, options, run));
}
function init_update$1() {
	return (init_update$1 = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_installs();
		require_shared.init_registry_checks();
		require_shared.init_run();
		require_core.init_known_updates();
		init_apply();
		init_plan$1();
		require_start.init_errors$1();
		require_start.init_shell_command();
		require_core.init_state();
		require_core.init_text$1();
		require_core.init_layout();
		init_outdated();
		init_review$1();
		init_update();
		require_core.init_terminal();
		require_start.init_errors();
		require_changes.init_proposal();
		require_shared.init_warning();
		init_checking();
		init_managed();
	})))();
}
// src/manager/explain.ts
function largestConsumers(skills) {
	const listed = skills.filter(({ entry }) => entry !== null);
	return [...require_core.groupBy(listed, ({ id, plugin }) => plugin?.id ?? id)].map(([name, members]) => ({
		name,
		width: members.reduce((sum, { entry }) => sum + require_core.listingWidth(entry ?? "") + 1, 0)
	})).sort((a, b) => b.width - a.width).slice(0, MAX_CONSUMERS);
}
function mentionsOf({ id, alias }, instructions) {
	return instructions.flatMap(({ path: file, text }) => text.split("\n").flatMap((line, index) => require_shared.namesSkill(line, id) || alias && require_shared.namesSkill(line, alias) ? {
		path: file,
		line: index + 1,
		text: require_core.excerpt(line.trim(), 200)
	} : [])).slice(0, MAX_MENTIONS);
}
function explainSkill(row, { skills, listing, setup }, instructions) {
	const needs = require_core.listingWidth(row.fullEntry ?? "") - require_core.listingWidth(row.entry ?? "");
	const isOverBudget = row.reason?.code === "over-budget";
	return {
		row,
		shadows: skills.filter(({ shadowedBy }) => shadowedBy?.path === row.path && shadowedBy.id === row.id),
		budget: isOverBudget ? {
			needs,
			free: Math.max(listing.limit - listing.used, 0),
			takenBy: largestConsumers(skills)
		} : void 0,
		replacesBuiltIn: require_start.isLoaded(row) && require_core.builtInNames(setup).has(row.id),
		mentions: mentionsOf(row, instructions)
	};
}
function explainPlugin(plugin, { skills, setup }) {
	const problems = [];
	return {
		plugin,
		skills: plugin.root ? skills.filter((skill) => skill.plugin === plugin) : [],
		agents: require_shared.pluginAgents(plugin),
		hooks: require_core.pluginHooks(plugin, problems),
		servers: require_core.pluginServers(plugin, problems),
		usage: setup.userState.pluginUsage.get(plugin.id),
		problems
	};
}
function skillsOutsideLibrary(target, { setup }) {
	const { config, cwd } = setup.locations;
	const verdict = require_start.ignored("outside-skill-folders", "It is not in a place that Claude Code reads from here.", `Put it, as <name>/SKILL.md, in ${node_path.default.join(config, "skills")} or ${node_path.default.join(cwd, ".claude", "skills")}.`);
	const found = (require_start.isFolder(target) ? require_core.findSkillFiles(target) : [target].filter((file) => /\.md$/i.test(file))).map((file) => {
		const id = require_core.isSkillFileName(node_path.default.basename(file)) ? node_path.default.basename(node_path.default.dirname(file)) : node_path.default.parse(file).name;
		return require_core.load({
			id,
			kind: "skill",
			source: "local",
			path: file,
			verdict
		});
	});
	return require_core.resolvePrecedence(found, setup);
}
var MAX_CONSUMERS, MAX_MENTIONS;
function init_explain() {
	return (init_explain = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_agents();
		require_core.init_bundled();
		require_core.init_load();
		require_core.init_search();
		require_shared.init_instructions();
		require_core.init_width$1();
		require_core.init_runtime();
		require_core.init_precedence();
		require_start.init_status();
		require_start.init_files();
		require_core.init_text$1();
		MAX_CONSUMERS = 5;
		MAX_MENTIONS = 5;
	})))();
}
// src/views/manager/why-skill.ts
function lastUsed(usage, { now }) {
	return usage ? `${require_core.ago(usage.lastUsedAt, now)} (${require_core.count(usage.count, "use")} in all projects)` : "never";
}
function origin({ source, kind, plugin }) {
	if (plugin) return `a ${kind} of the plugin ${plugin.id}`;
	return `a ${source} ${kind}${source === "managed" ? " (by Claude Code's docs; not measured)" : ""}`;
}
function versionLine({ version, versionSource, updatedAt }, { now }) {
	const name = version && versionSource ? `${require_core.excerpt(version)} (${VERSION_SOURCES[versionSource]})` : "(untracked)";
	return updatedAt === null ? name : `${name}, updated ${require_core.ago(updatedAt, now)}`;
}
function budgetLines({ budget }, { listing }) {
	if (!budget) return [];
	return [`Its description needs ${require_core.count(budget.needs, "character")}, and ${require_core.number(budget.free)} of ${require_core.number(listing.limit)} are left on ${listing.model}. The most go to:`, ...[{
		name: "Claude Code's own skills",
		width: listing.bundled
	}, ...budget.takenBy].sort((a, b) => b.width - a.width).map(({ name, width }) => `${require_core.number(width).padStart(6)}  ${name}`)];
}
function parsingLines({ file, losses }) {
	if (!file) return [];
	const notes = losses.map(({ line, message }) => line ? `Line ${line}: ${message}` : message);
	if (file.frontmatter === "repaired") notes.push("Its frontmatter is not valid YAML. Claude Code repairs it, but other tools may not.");
	if (!file.description) notes.push("Claude Code finds no description in it, and takes the first line of its body for one.");
	return notes.length > 0 ? notes : ["Nothing was lost."];
}
function fixes({ reason, losses, status, file, plugin }) {
	const addDescription = file && !file.description && losses.length === 0 && !plugin ? ["Add a description that says when to use it."] : [];
	const all = [...new Set([
		...reason ? [reason.fix] : [],
		...losses.map(({ fix }) => fix),
		...addDescription
	])];
	if (plugin?.record && losses.length > 0) all.push("An update overwrites this file, so tell the plugin's author too.");
	return all.length === 0 && status === "listed" ? [WHEN_NOTHING_IS_WRONG] : all;
}
function renderSkill(explanation, library, screen) {
	const { row, shadows, replacesBuiltIn, mentions } = explanation;
	const { id, alias, status, reason, entry, fullEntry } = row;
	const say = (lines) => lines.filter((line) => line !== void 0).map((line) => require_core.prose(line, screen));
	const other = (skill) => `${skill.id}, ${origin(skill)} at ${skill.path}`;
	const typed = row.invocable ? [id, alias].filter(Boolean).map((name) => `/${name}`).join(" or ") : "it cannot be typed";
	return [
		...require_core.wrap(`${screen.colors.bold(require_core.printable(id))} is ${require_core.statusColor(status, screen)(status)}: ${HEADLINES[status]}.`, screen),
		"",
		...require_core.facts([
			["Cause", say([reason?.message])],
			["From", say([origin(row), row.path])],
			["Version", say([versionLine(row, screen)])],
			["Claude sees", [entry === null ? "nothing" : require_core.printable(entry)]],
			["In full", [fullEntry !== void 0 && fullEntry !== entry && require_core.printable(fullEntry)]],
			["Command", [require_core.printable(typed)]],
			["Shadows", say([...shadows.map(other), replacesBuiltIn ? `Claude Code's own /${id}` : void 0])],
			["Budget", say(budgetLines(explanation, library))],
			["Parsing", say(parsingLines(row))],
			["Named in", say(mentions.map(({ path, line, text }) => `${path}:${line}: ${text}`))],
			["Last used", [lastUsed(row.usage, screen)]],
			["Fix", say(fixes(row))],
			["Run", [require_core.isRepairable(row) && require_core.printable(require_start.commandFor("upskill fix", id))]]
		], screen)
	];
}
var HEADLINES, VERSION_SOURCES, WHEN_NOTHING_IS_WRONG;
function init_why_skill() {
	return (init_why_skill = require_rolldown_runtime.__esmMin((() => {
		require_start.init_shell_command();
		require_core.init_text$1();
		require_core.init_layout();
		require_core.init_terminal();
		require_core.init_words();
		require_core.init_repairable();
		HEADLINES = {
			listed: "Claude sees its name and description",
			"name-only": "Claude sees only its name",
			manual: "you can run it, but Claude does not know of it",
			conditional: "not loaded until it is needed",
			off: "not loaded",
			shadowed: "not loaded, as another takes its place",
			ignored: "not loaded"
		};
		VERSION_SOURCES = {
			plugin: "of its plugin",
			metadata: "from metadata.version",
			commit: "its last commit"
		};
		WHEN_NOTHING_IS_WRONG = "Nothing stops it. Claude picks a skill by that line alone, so if it is passed over, put the words of your requests into its description.";
	})))();
}
// src/views/manager/why-plugin.ts
function versionLines(plugin, { now }) {
	const { version, offeredVersion } = plugin;
	const time = require_core.installedAt(plugin);
	const own = `${version ?? "not stated"}${time ? `, updated ${require_core.ago(time, now)}` : ""}`;
	return offeredVersion && offeredVersion !== version ? [own, `${offeredVersion} in your copy of its marketplace`] : [own];
}
function scopeLine(record, plugin) {
	const where = record.projectPath ? ` for ${record.projectPath}` : "";
	return `${record.scope}${where}: ${record.version ?? "no version"}${record === plugin.record && !plugin.verdict ? " (in use)" : ""}`;
}
function renderPlugin({ plugin, skills, agents, hooks, servers, usage, problems }, screen) {
	const { colors } = screen;
	const { verdict } = plugin;
	const orNone = (lines) => lines.length > 0 ? lines : [plugin.root ? "none" : "unknown"];
	const rows = [
		["Cause", [verdict?.message]],
		["From", [plugin.root]],
		["Version", versionLines(plugin, screen)],
		["Scopes", plugin.records.map((record) => scopeLine(record, plugin))],
		["Enabled in", [verdict ? void 0 : plugin.switchedIn]],
		["Skills", orNone(skills.map(({ id, status }) => status === verdict?.status ? id : `${id} (${status})`))],
		["Agents", orNone(agents.map(({ id }) => id))],
		["Hooks", orNone(hooks.map(({ event, matcher, runs }) => `${event}${matcher ? ` [${matcher}]` : ""}: ${require_core.excerpt(runs, MAX_COMMAND_LENGTH)}`))],
		["Servers", orNone(servers.map(({ kind, name, runs }) => `${name} (${kind.toUpperCase()}): ${require_core.excerpt(runs, MAX_COMMAND_LENGTH)}`))],
		["Problems", problems.map(({ message }) => message)],
		["Last used", [lastUsed(usage, screen)]],
		["Fix", [verdict?.fix, ...problems.map(({ fix }) => fix)]]
	];
	const state = verdict ? colors.red("not loaded") : colors.green("loaded");
	return [
		...require_core.wrap(`The plugin ${colors.bold(require_core.printable(plugin.id))} is ${state}.`, screen),
		"",
		...require_core.facts(rows.map(([label, values]) => [label, values.map((value) => value && require_core.prose(value, screen))]), screen)
	];
}
var MAX_COMMAND_LENGTH;
function init_why_plugin() {
	return (init_why_plugin = require_rolldown_runtime.__esmMin((() => {
		require_core.init_inventory();
		require_core.init_text$1();
		require_core.init_layout();
		require_core.init_terminal();
		require_core.init_words();
		init_why_skill();
		MAX_COMMAND_LENGTH = 300;
	})))();
}
// src/views/manager/why.ts
function tooMany(skills, screen) {
	return [...require_core.wrap(`${require_core.count(skills.length, "skill")} match. Give upskill why one of:`, screen), ...skills.flatMap(({ row }) => require_core.wrap(`${require_core.printable(row.id)} (${row.status})`, screen, "  "))];
}
function renderWhy({ library, skills, plugins, problems }, screen) {
	const isAmbiguous = new Set(skills.map(({ row }) => row.id)).size > MAX_EXPLAINED;
	const causes = [...skills.map(({ row }) => row.reason), ...plugins.map(({ plugin }) => plugin.verdict)];
	return require_core.page(...isAmbiguous ? [tooMany(skills, screen)] : skills.map((skill) => renderSkill(skill, library, screen)), ...plugins.map((plugin) => renderPlugin(plugin, screen)), require_core.causeSection("Problems that may bear on this", require_core.untold(problems, causes), screen));
}
var MAX_EXPLAINED;
function init_why() {
	return (init_why = require_rolldown_runtime.__esmMin((() => {
		require_core.init_text$1();
		require_core.init_causes();
		require_core.init_layout();
		require_core.init_terminal();
		init_why_plugin();
		init_why_skill();
		MAX_EXPLAINED = 6;
	})))();
}
// src/cli/manager/why.ts
var why_exports = require_rolldown_runtime.__exportAll({ why: () => why }, 1);
function findOrRefuse(query, library) {
	if (query.trim() === "") throw new require_start.InputError("usage", `The name is empty. Run: ${require_start.shellCommand("upskill why <skill or plugin>")}`);
	const matches = require_core.lookUp(query, library);
	if (matches.skills.length + matches.plugins.length > 0) return matches;
	const target = require_core.existingPath(query, library);
	const outside = target ? skillsOutsideLibrary(target, library) : [];
	if (outside.length > 0) return {
		skills: outside,
		plugins: []
	};
	if (require_core.builtInNames(library.setup).has(query.replace(/^\//, ""))) throw new require_start.InputError("built-in", `${query} is part of Claude Code, and none of your skills has that name. See yours: ${require_start.shellCommand("upskill list")}`);
	throw require_start.notFound("skill or plugin", query, require_core.suggestNames(query, library));
}
async function why(query, options, context) {
	const library = require_core.readLibrary(context, require_start.sessionOptions(options, context));
	const matches = findOrRefuse(query, library);
	const pluginFaults = new Set(library.plugins.map(({ verdict }) => verdict?.message));
	const problems = library.problems.filter(({ message }) => !pluginFaults.has(message));
	const rows = await require_core.toRows(matches.skills, context, problems);
	const instructions = require_shared.readInstructions(library.setup);
	const skills = rows.map((row) => explainSkill(row, library, instructions));
	const plugins = matches.plugins.map((plugin) => explainPlugin(plugin, library));
	context.stdout.write(options.json ? require_core.jsonDocument({
		query,
		skills: skills.map(require_core.skillExplanationJson),
		plugins: plugins.map(require_core.pluginExplanationJson),
		problems
	}) : renderWhy({
		library,
		skills,
		plugins,
		problems
	}, require_core.screenFor(context, context.stdout)));
}
function init_why$1() {
	return (init_why$1 = require_rolldown_runtime.__esmMin((() => {
		require_core.init_bundled();
		require_shared.init_instructions();
		require_core.init_library();
		init_explain();
		require_core.init_inventory();
		require_core.init_lookup();
		require_start.init_errors$1();
		require_start.init_shell_command();
		require_core.init_json();
		init_why();
		require_core.init_terminal();
		require_start.init_errors();
		require_start.init_options();
	})))();
}
Object.defineProperty(exports, "history_exports", {
	enumerable: true,
	get: function() {
		return history_exports;
	}
});
Object.defineProperty(exports, "init_history", {
	enumerable: true,
	get: function() {
		return init_history$2;
	}
});
Object.defineProperty(exports, "init_nudge", {
	enumerable: true,
	get: function() {
		return init_nudge$2;
	}
});
Object.defineProperty(exports, "init_outdated", {
	enumerable: true,
	get: function() {
		return init_outdated$1;
	}
});
Object.defineProperty(exports, "init_pin", {
	enumerable: true,
	get: function() {
		return init_pin;
	}
});
Object.defineProperty(exports, "init_repair", {
	enumerable: true,
	get: function() {
		return init_repair$1;
	}
});
Object.defineProperty(exports, "init_rollback", {
	enumerable: true,
	get: function() {
		return init_rollback$1;
	}
});
Object.defineProperty(exports, "init_search", {
	enumerable: true,
	get: function() {
		return init_search$2;
	}
});
Object.defineProperty(exports, "init_snapshot", {
	enumerable: true,
	get: function() {
		return init_snapshot$2;
	}
});
Object.defineProperty(exports, "init_update", {
	enumerable: true,
	get: function() {
		return init_update$1;
	}
});
Object.defineProperty(exports, "init_why", {
	enumerable: true,
	get: function() {
		return init_why$1;
	}
});
Object.defineProperty(exports, "nudge_exports", {
	enumerable: true,
	get: function() {
		return nudge_exports;
	}
});
Object.defineProperty(exports, "outdated_exports", {
	enumerable: true,
	get: function() {
		return outdated_exports;
	}
});
Object.defineProperty(exports, "pin_exports", {
	enumerable: true,
	get: function() {
		return pin_exports;
	}
});
Object.defineProperty(exports, "repair_exports", {
	enumerable: true,
	get: function() {
		return repair_exports;
	}
});
Object.defineProperty(exports, "rollback_exports", {
	enumerable: true,
	get: function() {
		return rollback_exports;
	}
});
Object.defineProperty(exports, "search_exports", {
	enumerable: true,
	get: function() {
		return search_exports;
	}
});
Object.defineProperty(exports, "snapshot_exports", {
	enumerable: true,
	get: function() {
		return snapshot_exports;
	}
});
Object.defineProperty(exports, "update_exports", {
	enumerable: true,
	get: function() {
		return update_exports;
	}
});
Object.defineProperty(exports, "why_exports", {
	enumerable: true,
	get: function() {
		return why_exports;
	}
});
