"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_start = require("./start.js");
const require_shared = require("./shared.js");
const require_core = require("./core.js");
const require_git = require("./git.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_crypto = require("node:crypto");
let node_timers_promises = require("node:timers/promises");
let node_util = require("node:util");
let node_process = require("node:process");
let node_os = require("node:os");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_process = require_rolldown_runtime.__toESM(node_process, 1);
node_os = require_rolldown_runtime.__toESM(node_os, 1);
// src/changes/entry.ts
function fileEntry(file) {
	return {
		isFolder: false,
		files: [file],
		emptyFolders: []
	};
}
function entryIn({ files, emptyFolders, folders = [] }, name) {
	const file = files.find((one) => one.path === name);
	if (file) return fileEntry(file);
	const below = (all) => all.flatMap((one) => `${one.path}/`.startsWith(`${name}/`) ? {
		...one,
		path: one.path.slice(name.length + 1)
	} : []);
	const empty = below(emptyFolders.map((folder) => ({ path: folder })));
	const entry = {
		files: below(files),
		emptyFolders: empty.flatMap((one) => one.path || []),
		folders: below(folders)
	};
	return entry.files.length + empty.length > 0 ? {
		isFolder: true,
		...entry
	} : void 0;
}
function readEntry(target) {
	if (!require_start.entryExists(target)) return void 0;
	const [stats, name] = [node_fs.default.lstatSync(target), node_path.default.basename(target)];
	if (stats.isDirectory()) return {
		isFolder: true,
		...require_shared.listingOf(require_shared.readTree(target))
	};
	if (!stats.isSymbolicLink()) return fileEntry({
		path: name,
		sha256: require_shared.sha256(require_shared.bytesOf(target)),
		mode: stats.mode & 511
	});
	const link = node_fs.default.readlinkSync(target);
	return fileEntry({
		path: name,
		sha256: require_shared.sha256(link),
		mode: 511,
		link
	});
}
function fingerprintOf(entry) {
	if (!entry) return "";
	const files = entry.files.map((file) => [
		entry.isFolder && file.path,
		file.sha256,
		file.mode,
		file.link
	]);
	return require_shared.sha256(JSON.stringify([
		entry.isFolder,
		files,
		entry.folders ?? []
	]));
}
function locationOf(target) {
	return node_path.default.join(require_start.resolvedPath(node_path.default.dirname(target)), node_path.default.basename(target));
}
function writeEntry(entry, target, content) {
	const [file] = entry.files;
	if (entry.isFolder || !file) {
		require_shared.writeTree({
			...entry,
			content
		}, target);
		return;
	}
	require_start.changing(target, () => {
		if (file.link !== void 0) return node_fs.default.symlinkSync(file.link, target);
		node_fs.default.writeFileSync(target, content(file), {
			flag: "wx",
			mode: file.mode & 511
		});
		require_core.ifPermitted(() => node_fs.default.chmodSync(target, file.mode & 511));
	});
}
function init_entry() {
	return (init_entry = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_files();
		require_shared.init_tree();
		require_core.init_write();
	})))();
}
// src/changes/file-plans.ts
function writeStep(file, before, content, mode) {
	return {
		type: "write",
		path: file,
		realPath: require_start.resolvedPath(file),
		expected: before === void 0 ? null : require_shared.sha256(before),
		content: typeof content === "string" ? Buffer.from(content) : content,
		mode
	};
}
function replaceStep(target, before, entry) {
	return {
		type: "replace",
		path: target,
		location: locationOf(target),
		expected: fingerprintOf(before),
		entry
	};
}
function removeStep(target) {
	return replaceStep(target, readEntry(target));
}
function kindOf(target) {
	if (!require_start.entryExists(target)) return "nothing";
	const stats = node_fs.default.lstatSync(target);
	return stats.isSymbolicLink() ? `link to ${node_fs.default.readlinkSync(target)}` : stats.isDirectory() ? "folder" : "file";
}
function moveStep(type, from, to, presentAt = from) {
	return {
		type,
		path: from,
		to,
		locations: [locationOf(from), locationOf(to)],
		expected: kindOf(presentAt)
	};
}
function foldersLeft(from, to) {
	return require_start.ancestry(node_path.default.dirname(from)).filter((folder) => folder === to || !require_start.isInside(to, folder));
}
function pruneStep(folders) {
	return {
		type: "prune",
		folders
	};
}
function readInstalledEntry(folder) {
	return require_start.isFolder(folder) ? {
		isFolder: true,
		...require_shared.listingOf(require_shared.installedTree(folder))
	} : void 0;
}
function checkStep(target, seen, isInstalledCopy) {
	return {
		type: "check",
		path: target,
		location: locationOf(target),
		expected: fingerprintOf(seen),
		isInstalledCopy
	};
}
function init_file_plans() {
	return (init_file_plans = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_cache();
		require_start.init_files();
		require_shared.init_tree();
		init_entry();
	})))();
}
// src/changes/journal.ts
function recordStep(reason, root, details, listing = NO_LISTING) {
	return {
		type: "record",
		record: {
			reason,
			root,
			...require_shared.listingOf(listing),
			details
		}
	};
}
function undoneStep(reason, { id, root }) {
	return recordStep(UNDO_REASONS[reason], root, {
		version: DETAILS_VERSION,
		undoes: id
	});
}
function standingRecords(journal, reason) {
	const undone = new Set(journal.map((record) => record.reason === UNDO_REASONS[reason] && record.details.undoes));
	return journal.filter((record) => record.reason === reason && !undone.has(record.id)).reverse();
}
function replacedRecord(target, entry, more = {}) {
	const details = {
		version: DETAILS_VERSION,
		path: target,
		isFile: !entry.isFolder,
		...more
	};
	return recordStep(REPLACED, entry.isFolder ? target : node_path.default.dirname(target), details, entry).record;
}
function isCopyOf({ reason, details }, target) {
	return reason === "replaced" && details.version === DETAILS_VERSION && details.path === target;
}
var DETAILS_VERSION, REPLACED, UNDO_REASONS, NO_LISTING;
function init_journal() {
	return (init_journal = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_tree();
		DETAILS_VERSION = 1;
		REPLACED = "replaced";
		UNDO_REASONS = {
			fix: "undo-fix",
			trim: "trim --undo"
		};
		NO_LISTING = {
			files: [],
			emptyFolders: []
		};
	})))();
}
// src/changes/snapshots.ts
function snapshotStore(configFolder) {
	return node_path.default.join(configFolder, "upskill", "snapshots");
}
function openStore(store) {
	require_core.makeUntrackedFolder(store);
	require_shared.removeTree(draftOf(store));
}
function writeToStore(store, file, content) {
	if (!require_start.isFolder(node_path.default.dirname(file))) require_start.changing(file, () => node_fs.default.mkdirSync(node_path.default.dirname(file), { recursive: true }));
	require_core.writeAtomically(file, content, {
		draft: draftOf(store),
		mode: OWNER_ONLY
	});
}
function objectPath(store, hash) {
	return node_path.default.join(store, "objects", hash);
}
function readObject(store, hash) {
	const bytes = require_start.readBytes(objectPath(store, hash), require_shared.MAX_FILE_BYTES);
	return bytes.ok && require_shared.sha256(bytes.value) === hash ? bytes.value : void 0;
}
function storeObject(store, hash, read) {
	const object = objectPath(store, hash);
	if (readObject(store, hash)) require_start.changing(object, () => node_fs.default.utimesSync(object, new Date(), new Date()));
	else writeToStore(store, object, read());
}
function contentHash({ sha256: hash, link, linked }) {
	return link === void 0 ? hash : linked?.sha256;
}
function recordPath(store, id) {
	return node_path.default.join(store, "records", `${node_path.default.basename(id)}.json`);
}
function recordNames(store) {
	return require_start.entriesOf(node_path.default.join(store, "records")).map(({ name }) => name).filter((name) => /^\d+-\w+\.json$/.test(name)).sort();
}
function nextRecordId(store) {
	const serial = Number.parseInt(recordNames(store).at(-1) ?? "0", 10) + 1;
	return `${String(serial).padStart(8, "0")}-${(0, node_crypto.randomBytes)(4).toString("hex")}`;
}
function writeRecord(store, id, record, now) {
	const snapshot = {
		version: FORMAT_VERSION$1,
		id,
		takenAt: new Date(now).toISOString(),
		...record
	};
	writeToStore(store, recordPath(store, id), `${JSON.stringify(snapshot, null, 2)}\n`);
}
function readSnapshots(store) {
	const snapshots = [];
	const skipped = [];
	for (const name of recordNames(store)) {
		const file = node_path.default.join(store, "records", name);
		const json = require_core.readJson(file);
		const read = json.ok ? require_core.conform(snapshotSchema, json.value) : json;
		const isNewer = json.ok && Number(require_core.scalarText(require_core.asObject(json.value).version)) > FORMAT_VERSION$1;
		if (read.ok) snapshots.push(read.value);
		else skipped.push(`${file} ${isNewer ? "was written by a newer upskill" : read.detail}.`);
	}
	return {
		snapshots,
		skipped
	};
}
function storedContent(store, file) {
	const content = readObject(store, contentHash(file) ?? file.sha256);
	if (content) return content;
	throw new require_start.InputError("snapshot-damaged", `The stored copy of ${file.path} in ${store} is missing or damaged.`);
}
function storedTree(store, { files, emptyFolders = [], folders }) {
	return {
		files,
		emptyFolders,
		folders,
		content: (file) => storedContent(store, file)
	};
}
var FORMAT_VERSION$1, OWNER_ONLY, snapshotSchema, draftOf;
function init_snapshots() {
	return (init_snapshots = require_rolldown_runtime.__esmMin((() => {
		require_core.init_dist();
		require_start.init_changing();
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_json$1();
		require_core.init_schema$1();
		require_shared.init_tree();
		require_core.init_write();
		FORMAT_VERSION$1 = 1;
		OWNER_ONLY = 384;
		snapshotSchema = require_core.objectWith({
			version: require_core.literal$1(FORMAT_VERSION$1),
			id: require_core.string(),
			takenAt: require_core.string(),
			reason: require_core.string(),
			root: require_core.string(),
			files: require_core.array(require_core.objectWith({
				path: require_core.string(),
				sha256: require_core.pipe(require_core.string(), require_core.hexadecimal()),
				mode: require_core.number$1(),
				link: require_core.optional(require_core.string()),
				linked: require_core.optional(require_core.objectWith({
					sha256: require_core.pipe(require_core.string(), require_core.hexadecimal()),
					mode: require_core.number$1()
				}))
			})),
			emptyFolders: require_core.optional(require_core.array(require_core.string())),
			folders: require_core.optional(require_core.array(require_core.objectWith({
				path: require_core.string(),
				mode: require_core.number$1()
			}))),
			details: require_core.objectWith({})
		});
		draftOf = (store) => node_path.default.join(store, "draft");
	})))();
}
// src/changes/transaction.ts
function draftBeside(target, { runId }) {
	return node_path.default.join(node_path.default.dirname(target), `.upskill-draft-${runId}`);
}
function makeFolders(folder, transaction, modes = []) {
	const upward = require_start.ancestry(folder);
	for (const missing of upward.slice(0, Math.max(upward.findIndex(require_start.exists), 0)).reverse()) {
		transaction.note({
			effect: "made-folder",
			path: missing
		});
		const mode = modes.find((known) => known.path === missing)?.mode;
		require_start.changing(missing, () => {
			node_fs.default.mkdirSync(missing, { mode });
			if (mode !== void 0) require_core.ifPermitted(() => node_fs.default.chmodSync(missing, mode));
		});
	}
}
function verifiedContent(file, hash) {
	const content = require_start.exists(file) ? require_shared.bytesOf(file) : void 0;
	if (!content || require_shared.sha256(content) !== hash) throw new ChangedMeanwhile(file);
	return content;
}
function storeContent(root, files, { store }) {
	for (const file of files) {
		const hash = contentHash(file);
		if (hash) storeObject(store, hash, () => verifiedContent(node_path.default.resolve(root, file.path), hash));
	}
}
function addRecord(record, transaction) {
	const { store, context } = transaction;
	storeContent(record.root, record.files, transaction);
	const id = nextRecordId(store);
	transaction.note({
		effect: "recorded",
		id
	});
	writeRecord(store, id, record, context.now());
}
function keepCopy(target, entry, transaction, isMark = false) {
	const record = replacedRecord(target, entry);
	if (isMark || entry.files.every(({ sha256: hash }) => transaction.recorded.has(hash))) storeContent(record.root, record.files, transaction);
	else addRecord(record, transaction);
}
var ChangedMeanwhile;
function init_transaction() {
	return (init_transaction = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_errors$1();
		require_start.init_files();
		require_shared.init_tree();
		require_core.init_write();
		init_journal();
		init_snapshots();
		ChangedMeanwhile = class extends require_start.StepError {
			path;
			constructor(target, what = `${target} has changed`) {
				super("changed-meanwhile", `${what} since the plan was made, so it was left alone. Run the command again.`);
				this.path = target;
			}
		};
	})))();
}
// src/changes/steps/commit.ts
function indexEntries(repository, files) {
	const names = files.map((file) => repository.pathspec(file));
	return repository.fields([
		"ls-files",
		"--stage",
		"-z",
		"--",
		...names
	]);
}
async function applyCommit({ root, files, message, parent }, transaction) {
	const repository = new require_git.Repository(root, transaction.context);
	if (await repository.commitOf("HEAD") !== parent) throw new ChangedMeanwhile(root, `HEAD in ${root} has moved`);
	const staged = await indexEntries(repository, files);
	transaction.note({
		effect: "committed",
		path: root,
		files,
		message,
		parent,
		staged
	});
	await repository.commit(files, message, reflogAction(transaction));
}
async function isOwnAndUnshared(repository, { parent, message }, transaction) {
	const described = await repository.run([
		"log",
		"-1",
		"--no-show-signature",
		"--format=%P%n%B"
	]);
	const refs = await repository.run([
		"for-each-ref",
		"--contains",
		"HEAD",
		"--format=%(refname)"
	]);
	const action = await repository.ask([
		"log",
		"-1",
		"--walk-reflogs",
		"--no-show-signature",
		"--format=%gs"
	]);
	const isOwn = described.includes(message) || action?.startsWith(reflogAction(transaction)) === true;
	return described.startsWith(`${parent}\n`) && isOwn && !refs.includes("\n");
}
async function takeBackCommit(effect, transaction) {
	const { path: root, files, parent, staged } = effect;
	const repository = new require_git.Repository(root, transaction.context);
	const head = require_start.exists(root) ? await repository.commitOf("HEAD") : void 0;
	if (head !== parent) {
		if (!head || !await isOwnAndUnshared(repository, effect, transaction)) throw new ChangedMeanwhile(root);
		await repository.run([
			"update-ref",
			"-m",
			"upskill: take back an unfinished run",
			"HEAD",
			parent,
			head
		]);
	}
	const present = await indexEntries(repository, files);
	const edits = [...present.filter((entry) => !staged.includes(entry)).map((entry) => entry.replace(/^[^\t]+/, `0 ${"0".repeat(parent.length)}`)), ...staged.filter((entry) => !present.includes(entry))];
	if (edits.length > 0) await repository.run([
		"update-index",
		"-z",
		"--index-info"
	], { input: `${edits.join("\0")}\0` });
}
var reflogAction;
function init_commit() {
	return (init_commit = require_rolldown_runtime.__esmMin((() => {
		require_git.init_repository();
		require_start.init_files();
		init_transaction();
		reflogAction = ({ runId }) => `commit (upskill ${runId})`;
	})))();
}
// src/changes/steps/move.ts
function isEmptyFolder(target) {
	return kindOf(target) === "folder" && require_start.entriesOf(target).length === 0;
}
function pruneFolders(folders, transaction) {
	for (const folder of folders) {
		if (!isEmptyFolder(folder)) continue;
		transaction.note({
			effect: "removed-folder",
			path: folder,
			mode: node_fs.default.statSync(folder).mode & 4095
		});
		require_start.changing(folder, () => node_fs.default.rmdirSync(folder));
	}
}
function takeBackPruning({ path: folder, mode }) {
	require_start.changing(folder, () => {
		node_fs.default.mkdirSync(folder, { recursive: true });
		require_core.ifPermitted(() => node_fs.default.chmodSync(folder, mode));
	});
}
function requireVacant(target) {
	if (require_start.entryExists(target)) throw new ChangedMeanwhile(target, `${target} has appeared`);
}
function setMode(folder, before, mode, transaction) {
	transaction.note({
		effect: "set-mode",
		path: folder,
		before
	});
	require_start.changing(folder, () => node_fs.default.chmodSync(folder, mode));
}
function takeBackMode({ path: folder, before }) {
	if (kindOf(folder) === "folder") require_start.changing(folder, () => require_core.ifPermitted(() => node_fs.default.chmodSync(folder, before)));
}
function rename(from, to, transaction, isFromDraft = false) {
	requireVacant(to);
	const mode = kindOf(from) === "folder" ? node_fs.default.statSync(from).mode & 4095 : OWNER_WRITES;
	const isReadOnly = (mode & OWNER_WRITES) === 0;
	if (isReadOnly) setMode(from, mode, mode | OWNER_WRITES, transaction);
	const fingerprint = isFromDraft ? fingerprintOf(readEntry(from)) : void 0;
	transaction.note({
		effect: "renamed",
		path: from,
		to,
		fingerprint
	});
	require_start.changing(to, () => node_fs.default.renameSync(from, to));
	if (isReadOnly) setMode(to, mode | OWNER_WRITES, mode, transaction);
}
function takeBackRename({ path: from, to, fingerprint }) {
	const [isAtOld, isAtNew] = [require_start.entryExists(from), require_start.entryExists(to)];
	if (isAtOld && !isAtNew) return;
	if (isAtOld || !isAtNew) throw new ChangedMeanwhile(isAtOld && !fingerprint ? from : to);
	if (fingerprint && fingerprintOf(readEntry(to)) !== fingerprint) throw new ChangedMeanwhile(to);
	require_start.changing(from, () => {
		node_fs.default.mkdirSync(node_path.default.dirname(from), { recursive: true });
		node_fs.default.renameSync(to, from);
	});
}
function requireAsPlanned$1({ path: from, to, locations, expected }) {
	if (kindOf(from) !== expected || locationOf(from) !== locations[0]) throw new ChangedMeanwhile(from);
	if (locationOf(to) !== locations[1]) throw new ChangedMeanwhile(node_path.default.dirname(to));
}
function applyMove(step, transaction) {
	const { path: from, to } = step;
	requireAsPlanned$1(step);
	const needsDetour = require_start.isInside(from, to) || require_start.isInside(to, from) || from.toLowerCase() === to.toLowerCase();
	const waiting = needsDetour ? `${from.length < to.length ? from : to}.moving-${transaction.runId}` : from;
	if (needsDetour) {
		rename(from, waiting, transaction);
		pruneFolders(foldersLeft(from, to), transaction);
	}
	makeFolders(node_path.default.dirname(to), transaction, step.modes);
	rename(waiting, to, transaction);
	if (!needsDetour) pruneFolders(foldersLeft(from, to), transaction);
}
function applyLink(step, transaction) {
	const { path: target, to: link, locations } = step;
	requireAsPlanned$1(step);
	requireVacant(link);
	makeFolders(node_path.default.dirname(link), transaction);
	transaction.note({
		effect: "linked",
		path: link
	});
	const relative = node_path.default.relative(node_path.default.dirname(locations[1]), locations[0]);
	require_start.changing(link, () => node_fs.default.symlinkSync(relative, link, require_start.isFolder(target) ? "junction" : "file"));
}
function takeBackLink({ path: link }) {
	if (require_start.isLink(link)) require_start.changing(link, () => node_fs.default.unlinkSync(link));
}
var OWNER_WRITES;
function init_move() {
	return (init_move = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_files();
		require_core.init_write();
		init_entry();
		init_file_plans();
		init_transaction();
		OWNER_WRITES = 128;
	})))();
}
// src/changes/steps/registry.ts
function registryStep(pluginsRoot, edits) {
	return {
		type: "registry",
		path: require_core.registryPath(pluginsRoot),
		edits: JSON.parse(JSON.stringify(edits))
	};
}
function registryBackups(configFolder) {
	return node_path.default.join(configFolder, "upskill", "backups");
}
function backUp(content, folder) {
	const earlier = require_start.entriesOf(folder).flatMap(({ name }) => /^installed_plugins\.(\d+)\.json$/.exec(name)?.[1] ?? []).map(Number).sort((a, b) => b - a);
	const named = (serial) => node_path.default.join(folder, `installed_plugins.${serial}.json`);
	require_core.makeUntrackedFolder(folder);
	require_core.writeAtomically(named((earlier[0] ?? 0) + 1), content, {
		draft: node_path.default.join(folder, "draft"),
		mode: 384
	});
	for (const serial of earlier.slice(9)) require_shared.removeTree(named(serial));
}
async function takeHostLock(lock) {
	for (const deadline = Date.now() + LOCK_WAIT_MS; Date.now() < deadline; await (0, node_timers_promises.setTimeout)(50)) try {
		node_fs.default.mkdirSync(lock);
		return true;
	} catch (error) {
		if (require_start.errorCode(error) !== "EEXIST") return false;
	}
	return false;
}
function edit(records, { id, before, after }) {
	const ofPlugin = require_core.own(records, id) ?? [];
	const at = ofPlugin.findIndex((record) => before ? (0, node_util.isDeepStrictEqual)(record, before) : after && require_shared.isSameInstall(record, after));
	if (at >= 0 !== (before !== void 0)) return false;
	const edited = ofPlugin.toSpliced(before ? at : ofPlugin.length, 1, ...after ? [after] : []);
	if (edited.length > 0) records[id] = edited;
	else delete records[id];
	return true;
}
async function rewrite(file, transaction, change) {
	const isLocked = await takeHostLock(`${file}.lock`);
	try {
		require_shared.requireWritableRegistry(node_path.default.dirname(file));
		const [target, content] = [require_start.realPath(file), require_shared.bytesOf(file)];
		const registry = JSON.parse(content.toString());
		const draft = draftBeside(target, transaction);
		if (change(registry.plugins, content)) require_core.writeAtomically(target, `${JSON.stringify(registry, null, 2)}\n`, { draft });
		else require_shared.removeTree(draft);
	} finally {
		if (isLocked) require_shared.removeTree(`${file}.lock`);
	}
}
function applyRegistry({ path: file, edits }, transaction) {
	const lock = {
		effect: "made-folder",
		path: `${file}.lock`
	};
	transaction.note(lock);
	return rewrite(file, transaction, (records, content) => {
		const stale = edits.find((one) => !edit(records, one));
		if (stale) throw new ChangedMeanwhile(file, `The install of ${stale.id} has changed`);
		for (const effect of [{
			effect: "edited-registry",
			path: file,
			edits
		}, lock]) transaction.note(effect);
		backUp(content, registryBackups(transaction.folders.config));
		return true;
	});
}
function takeBackRegistry({ path: file, edits }, transaction) {
	return rewrite(file, transaction, (records) => {
		const standing = edits.filter(({ id, before, after }) => !edit(records, {
			id,
			before: after,
			after: before
		}));
		const isAsBefore = ({ id, before }) => require_core.own(records, id)?.some((record) => (0, node_util.isDeepStrictEqual)(record, before)) ?? false;
		if (!standing.every(isAsBefore)) throw new ChangedMeanwhile(file);
		return standing.length < edits.length;
	});
}
var LOCK_WAIT_MS;
function init_registry() {
	return (init_registry = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_installs();
		require_core.init_registry();
		require_shared.init_registry_checks();
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_json$1();
		require_shared.init_tree();
		require_core.init_write();
		init_transaction();
		LOCK_WAIT_MS = 3e3;
	})))();
}
// src/changes/steps/replace.ts
function applyCheck({ path: target, location, expected, isInstalledCopy }) {
	const present = (isInstalledCopy ? readInstalledEntry : readEntry)(target);
	if (locationOf(target) !== location || fingerprintOf(present) !== expected) throw new ChangedMeanwhile(target);
}
function requireRemovable(target, { folders = [], emptyFolders }) {
	for (const { path: name } of folders) {
		const folder = node_path.default.join(target, name);
		require_start.changing(folder, () => {
			if (!emptyFolders.includes(name) && node_fs.default.statSync(folder).uid !== node_process.default.getuid?.()) node_fs.default.accessSync(folder, node_fs.default.constants.W_OK);
		});
	}
}
function applyReplace(step, transaction) {
	const { location: target, expected, entry } = step;
	const { store } = transaction;
	const before = readEntry(step.path);
	if (locationOf(step.path) !== target || fingerprintOf(before) !== expected) throw new ChangedMeanwhile(step.path);
	if (before) requireRemovable(target, before);
	if (before) keepCopy(target, before, transaction, step.isMark);
	if (!entry && !before?.isFolder) {
		if (!before) return;
		transaction.note({
			effect: "deleted",
			path: target,
			entry: before
		});
		require_start.changing(target, () => node_fs.default.unlinkSync(target));
		return;
	}
	const draft = draftBeside(target, transaction);
	const [fresh, old] = [node_path.default.join(draft, "new"), node_path.default.join(draft, "old")];
	makeFolders(node_path.default.dirname(target), transaction);
	transaction.note({
		effect: "draft",
		path: draft
	});
	require_shared.removeTree(draft);
	require_start.changing(target, () => node_fs.default.mkdirSync(draft, { mode: 448 }));
	if (entry) writeEntry(entry, fresh, (file) => storedContent(store, file));
	if (before) rename(target, old, transaction);
	if (fingerprintOf(readEntry(old)) !== expected) throw new ChangedMeanwhile(step.path);
	if (entry) rename(fresh, target, transaction, true);
	if (before) transaction.note({
		effect: "deleted",
		path: old,
		entry: before
	});
	require_shared.removeTree(draft);
}
function takeBackDeletion({ path: target, entry }, transaction) {
	const present = fingerprintOf(readEntry(target));
	if (present === fingerprintOf(entry)) return;
	const draft = draftBeside(target, transaction);
	const isInDraft = require_start.isInside(target, draftBeside(node_path.default.dirname(target), transaction));
	if (present !== "" && !isInDraft) throw new ChangedMeanwhile(target);
	for (const stale of [draft, target]) require_shared.removeTree(stale);
	require_start.changing(target, () => node_fs.default.mkdirSync(node_path.default.dirname(target), { recursive: true }));
	writeEntry(entry, draft, (file) => storedContent(transaction.store, file));
	require_start.changing(target, () => node_fs.default.renameSync(draft, target));
}
function init_replace() {
	return (init_replace = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_files();
		require_shared.init_tree();
		init_entry();
		init_file_plans();
		init_snapshots();
		init_transaction();
		init_move();
	})))();
}
// src/changes/steps/state.ts
function stateStep(configFolder, edits) {
	return {
		type: "state",
		path: require_core.stateFile(configFolder),
		edits
	};
}
function setKey(state, key, value) {
	const [holder, name = ""] = [require_core.asObject(require_shared.valueAt(state, key.slice(0, -1))), key.at(-1)];
	if (value === void 0) delete holder[name];
	else holder[name] = value;
}
function applyState({ path: file, edits }, transaction) {
	const { notice } = require_core.updateState(node_path.default.dirname(file), (state) => {
		const changes = edits.map(({ key, value }) => ({
			key,
			before: require_shared.valueAt(state, key),
			after: value
		}));
		transaction.note({
			effect: "set-state",
			path: file,
			edits: changes
		});
		for (const { key, value } of edits) setKey(state, key, value);
	});
	if (notice) transaction.warn(notice);
}
function takeBackState({ path: file, edits }) {
	const standingIn = (state) => edits.filter(({ key, before, after }) => (0, node_util.isDeepStrictEqual)(require_shared.valueAt(state, key), after) && before !== after);
	if (standingIn(require_core.readState(node_path.default.dirname(file)).state).length === 0) return;
	require_core.updateState(node_path.default.dirname(file), (state) => {
		for (const { key, before } of standingIn(state)) setKey(state, key, before);
	});
}
function init_state() {
	return (init_state = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_edit();
		require_core.init_json$1();
		require_core.init_state();
	})))();
}
// src/changes/steps/write.ts
function plainFileAt(target) {
	return kindOf(target) === "file" ? readEntry(target)?.files[0] : void 0;
}
function requireAsPlanned({ path: file, realPath, expected }) {
	if (expected === null && require_start.entryExists(file)) throw new ChangedMeanwhile(file, `${file} has appeared`);
	const present = plainFileAt(realPath);
	if (require_start.resolvedPath(file) !== realPath || (present?.sha256 ?? null) !== expected) throw new ChangedMeanwhile(file);
	return present;
}
function applyWrite(step, transaction) {
	const { realPath: file, content: given, mode } = step;
	const before = requireAsPlanned(step);
	const content = "copyOf" in given ? verifiedContent(given.copyOf, given.sha256) : given;
	if (before && step.sparesReadOnly) require_start.changing(file, () => node_fs.default.accessSync(file, node_fs.default.constants.W_OK));
	if (before) keepCopy(file, fileEntry(before), transaction);
	makeFolders(node_path.default.dirname(file), transaction);
	transaction.note({
		effect: "wrote",
		path: file,
		sha256: require_shared.sha256(content),
		before: before ? {
			sha256: before.sha256,
			mode: before.mode
		} : null
	});
	require_core.writeAtomically(file, content, {
		draft: draftBeside(file, transaction),
		mode,
		beforeReplacing: () => void requireAsPlanned(step)
	});
}
function takeBackWrite({ path: file, sha256: written, before }, transaction) {
	const draft = draftBeside(file, transaction);
	require_shared.removeTree(draft);
	const present = plainFileAt(file);
	if ((before ? present?.sha256 === before.sha256 : !require_start.entryExists(file)) && (present?.sha256 !== written || present.mode === before?.mode)) return;
	if (present?.sha256 !== written) throw new ChangedMeanwhile(file);
	if (!before) require_start.changing(file, () => node_fs.default.unlinkSync(file));
	else require_core.writeAtomically(file, storedContent(transaction.store, {
		...before,
		path: file
	}), {
		draft,
		mode: before.mode
	});
}
function init_write() {
	return (init_write = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_files();
		require_shared.init_tree();
		require_core.init_write();
		init_entry();
		init_file_plans();
		init_snapshots();
		init_transaction();
	})))();
}
// src/changes/apply.ts
function applyStep(step, transaction, perform) {
	switch (step.type) {
		case "write": return applyWrite(step, transaction);
		case "replace": return applyReplace(step, transaction);
		case "move": return applyMove(step, transaction);
		case "link": return applyLink(step, transaction);
		case "prune": return pruneFolders(step.folders, transaction);
		case "check": return applyCheck(step);
		case "check-unused":
			if (!require_shared.isTaken(step.path, require_shared.readInstalls(transaction.folders))) return void 0;
			throw new require_start.StepError("in-use", "It is in use, so it was left.");
		case "record": return addRecord(step.record, transaction);
		case "state": return applyState(step, transaction);
		case "registry": return applyRegistry(step, transaction);
		case "commit": return applyCommit(step, transaction);
		case "feature":
			if (!perform) throw new Error("A plan has a step that nothing performs");
			return perform(step.action, transaction);
	}
}
async function applySteps(steps, transaction, perform) {
	for (const step of steps) if (step.type === "record") for (const { sha256, linked } of step.record.files) transaction.recorded.add(sha256).add(linked?.sha256);
	for (const step of steps) {
		await applyStep(step, transaction, perform);
		if (step.type !== "replace" || !step.goesWithNext) transaction.note({ effect: "step-done" });
	}
}
function init_apply() {
	return (init_apply = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_installs();
		require_start.init_errors$1();
		init_commit();
		init_move();
		init_registry();
		init_replace();
		init_state();
		init_write();
		init_transaction();
	})))();
}
// src/changes/approval.ts
function mayApply({ yes, dryRun }, { confirm }) {
	return !dryRun && (yes === true || confirm !== void 0);
}
function showPlan(text, flags, context) {
	if (!flags.json) context.stdout.write(text);
	else if (mayApply(flags, context) && !flags.yes) context.stderr.write(text);
}
async function isApproved(question, { yes, dryRun }, { confirm }, details = {}) {
	if (dryRun) return false;
	await require_start.heedSignals();
	if (yes) return true;
	if (confirm) return confirm(question);
	throw new require_start.InputError("needs-approval", "Nothing was changed: there is no terminal to ask in. To approve, run it again with --yes.", details);
}
function init_approval() {
	return (init_approval = require_rolldown_runtime.__esmMin((() => {
		require_start.init_abort();
		require_start.init_errors$1();
	})))();
}
// src/changes/lock.ts
async function withLock(store, work) {
	const release = require_core.takeLock(node_path.default.join(node_path.default.dirname(store), "changes.lock"), PATIENCE);
	const withdraw = require_start.onAbort(release);
	try {
		openStore(store);
		return await work();
	} finally {
		withdraw();
		release();
	}
}
var PATIENCE;
function init_lock() {
	return (init_lock = require_rolldown_runtime.__esmMin((() => {
		require_start.init_abort();
		require_core.init_lock();
		init_snapshots();
		PATIENCE = {
			waitMs: 5e3,
			longestHoldMs: 216e5
		};
	})))();
}
// src/changes/plan.ts
function pathsOfStep(step) {
	switch (step.type) {
		case "write": return [step.path, step.realPath];
		case "replace":
		case "state":
		case "registry": return [step.path];
		case "move": return [step.path, step.to];
		case "link": return [step.to];
		case "prune": return step.folders;
		case "commit": return [step.root];
		case "feature": return step.paths;
		case "check":
		case "check-unused":
		case "record": return [];
	}
}
function pathsOf(plan) {
	return [...new Set(plan.flat().flatMap(pathsOfStep))];
}
// src/changes/plugin-plans.ts
function folderFor(id, { version, tree, folder: former }, pluginsRoot, filled) {
	const holdsIt = (folder) => (filled.get(folder) ?? (require_start.isFolder(folder) && require_shared.digestOf(require_shared.installedTree(folder).files))) === require_shared.digestOf(tree.files);
	if (holdsIt(former)) return former;
	const usual = require_core.cachePath(pluginsRoot, id, version);
	let folder = usual;
	for (let tries = 0; (filled.has(folder) || require_start.entryExists(folder)) && !holdsIt(folder); tries++) folder = `${usual}-restored-${require_shared.digestOf(require_shared.authoredFiles(tree)).slice(0, 8)}${tries || ""}`;
	return folder;
}
function restoreSteps({ id, record }, copy, { pluginsRoot }, now, filled = new Map()) {
	const folder = folderFor(id, copy, pluginsRoot, filled);
	const mark = node_path.default.join(folder, require_shared.ORPHAN_MARK);
	const files = require_start.entryExists(folder) ? [checkStep(folder, readInstalledEntry(folder), true), {
		...removeStep(mark),
		isMark: true
	}] : [replaceStep(folder, void 0, {
		isFolder: true,
		...require_shared.listingOf(copy.tree)
	})];
	const isFilled = filled.has(folder);
	filled.set(folder, require_shared.digestOf(copy.tree.files));
	const earlier = copy.record ?? { entryDeclarations: record.entryDeclarations };
	const after = {
		...record,
		...Object.fromEntries(OF_ONE_VERSION.map((key) => [key, earlier[key]])),
		installPath: folder,
		version: copy.version,
		lastUpdated: new Date(now).toISOString()
	};
	return [...isFilled ? [] : files, registryStep(pluginsRoot, [{
		id,
		before: record,
		after
	}])];
}
function discardSteps(folder) {
	return [{
		type: "check-unused",
		path: folder
	}, removeStep(folder)];
}
var OF_ONE_VERSION;
function init_plugin_plans() {
	return (init_plugin_plans = require_rolldown_runtime.__esmMin((() => {
		require_shared.init_cache();
		require_core.init_registry();
		require_start.init_files();
		require_shared.init_tree();
		init_file_plans();
		init_registry();
		OF_ONE_VERSION = [
			"gitCommitSha",
			"resolvedVersion",
			"entryDeclarations"
		];
	})))();
}
// src/changes/steps/plugin-update.ts
function presentInstall({ id, record, path: folder }, { folders }) {
	return require_shared.reread({
		id,
		record,
		folder,
		version: ""
	}, folders);
}
function isOfThatRun({ record }, { startedAt }) {
	return !(Date.parse(record.lastUpdated ?? "") > startedAt + UPDATE_MS);
}
function newcomersSince(update, { folders }) {
	return require_shared.readInstalls(folders).filter((install) => install.record.auto === true && !update.installs.includes(require_shared.installKey(install)) && isOfThatRun(install, update));
}
function isUntouched(now, { record, path: folder, copy }) {
	return now.record.version === record.version && now.folder === folder && require_start.isFolder(folder) && require_shared.digestOf(require_shared.installedTree(folder).files) === require_shared.digestOf(copy.files);
}
function hasReviewedFiles(update, transaction) {
	const now = presentInstall(update, transaction);
	return now !== void 0 && require_start.isFolder(now.folder) && require_shared.digestOf(require_shared.authoredFiles(require_shared.installedTree(now.folder))) === update.reviewed;
}
function dependenciesToRemove(update, transaction) {
	const isUsersOwn = (other) => other.id !== update.id && other.record.auto !== true && Date.parse(other.record.lastUpdated ?? "") > update.startedAt;
	return require_shared.readInstalls(transaction.folders).some(isUsersOwn) ? [] : newcomersSince(update, transaction);
}
function describeTakeBack(update, transaction) {
	const now = presentInstall(update, transaction);
	if (!now || !isOfThatRun(now, update)) return [];
	const version = `${update.id} ${now.version} was installed and never verified, so ${update.record.version} comes back. A copy of its files, with any edits, stays under its path: ${require_start.commandFor("upskill rollback", now.folder)}`;
	return [...isUntouched(now, update) ? [] : [version], ...dependenciesToRemove(update, transaction).map(({ id }) => `${id} came with that update, and is uninstalled.`)];
}
async function takeBackUpdate(update, transaction, apply) {
	const { folders, context } = transaction;
	const { record, path: folder, copy: tree } = update;
	const now = presentInstall(update, transaction);
	if (!now || !isOfThatRun(now, update)) throw new ChangedMeanwhile(folder);
	const isReplaced = !isUntouched(now, update) || JSON.stringify(now.record.entryDeclarations) !== JSON.stringify(record.entryDeclarations);
	const copy = {
		version: record.version ?? "unknown",
		tree,
		folder,
		record
	};
	if (isReplaced) await apply(restoreSteps(now, copy, folders, context.now()));
	const env = require_start.withFoldersResolved(context.home, context.cwd, context.env);
	for (const { id, record: brought } of dependenciesToRemove(update, transaction)) {
		const args = [
			"plugin",
			"uninstall",
			"--json",
			"--keep-data",
			"--scope",
			brought.scope,
			"--",
			id
		];
		const { complaint } = await require_shared.runClaude(args, {
			cwd: brought.projectPath ?? context.home,
			env
		}, context);
		if (complaint) throw new require_start.StepError("restore-failed", `It was restored, but ${id} is STILL INSTALLED: ${complaint}`);
	}
	if (isReplaced && require_start.isFolder(now.folder) && !require_shared.isTaken(now.folder, require_shared.readInstalls(folders))) await apply(discardSteps(now.folder));
}
var UPDATE_MS;
function init_plugin_update() {
	return (init_plugin_update = require_rolldown_runtime.__esmMin((() => {
		require_start.init_folders();
		require_shared.init_cache();
		require_shared.init_installs();
		require_shared.init_run();
		require_start.init_errors$1();
		require_start.init_files();
		require_start.init_shell_command();
		require_shared.init_tree();
		init_plugin_plans();
		init_transaction();
		UPDATE_MS = 6e5;
	})))();
}
// src/changes/take-back.ts
function takeBackEffect(effect, transaction) {
	switch (effect.effect) {
		case "draft": return require_shared.removeTree(effect.path);
		case "made-folder": return isEmptyFolder(effect.path) && require_start.changing(effect.path, () => node_fs.default.rmdirSync(effect.path));
		case "removed-folder": return takeBackPruning(effect);
		case "wrote": return takeBackWrite(effect, transaction);
		case "renamed": return takeBackRename(effect);
		case "set-mode": return takeBackMode(effect);
		case "linked": return takeBackLink(effect);
		case "deleted": return takeBackDeletion(effect, transaction);
		case "recorded": return require_shared.removeTree(recordPath(transaction.store, effect.id));
		case "set-state": return takeBackState(effect);
		case "edited-registry": return takeBackRegistry(effect, transaction);
		case "committed": return takeBackCommit(effect, transaction);
		case "updated-plugin": return takeBackUpdate(effect, transaction, (steps) => applySteps(steps, {
			...transaction,
			note() {}
		}));
		case "step-done": return;
	}
}
function finishedEffects({ effects }, transaction) {
	const finished = effects.findLastIndex(({ effect }) => effect === "step-done") + 1;
	const last = effects.at(-1);
	return last?.effect === "committed" || last?.effect === "updated-plugin" && hasReviewedFiles(last, transaction) ? effects.length : finished;
}
async function takeBack(log, kept, transaction) {
	try {
		for (const effect of log.effects.slice(kept).reverse()) {
			await takeBackEffect(effect, transaction);
			log.keepFirst(log.effects.length - 1);
		}
		return;
	} catch (error) {
		if (!(error instanceof ChangedMeanwhile)) throw error;
		for (const effect of log.effects) if (effect.effect === "draft") require_shared.removeTree(effect.path);
		return error.path;
	}
}
function init_take_back() {
	return (init_take_back = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_shared.init_tree();
		init_apply();
		init_snapshots();
		init_commit();
		init_move();
		init_plugin_update();
		init_registry();
		init_replace();
		init_state();
		init_write();
		init_transaction();
	})))();
}
// src/changes/recovery.ts
function pathsIn(effects, transaction) {
	const draftName = draftBeside(".", transaction);
	const paths = effects.flatMap((effect) => "path" in effect && effect.effect !== "made-folder" ? effect.path : []);
	return require_core.uniqueBy(paths, String).filter((target) => !target.includes(draftName) && !target.endsWith(transaction.runId));
}
async function recover(log, invocation, flags, transaction) {
	const { context, warn } = transaction;
	const isSame = (0, node_util.isDeepStrictEqual)(log.invocation, invocation);
	const kept = isSame ? 0 : finishedEffects(log, transaction);
	const paths = pathsIn(log.effects.slice(kept), transaction);
	const { args, cwd } = log.invocation;
	const command = cwd === invocation.cwd ? require_start.shellCommand("upskill", ...args) : require_start.shellCommand("upskill -C", cwd, ...args);
	if (!mayApply(flags, context)) {
		if (paths.length > 0) warn(`An earlier run was cut short, and left ${require_core.nameSome(paths)} unfinished. To finish it: ${command}`);
		return false;
	}
	if (paths.length > 0) {
		warn(`This first takes back what an earlier run left unfinished in ${require_core.nameSome(paths)}. That run was: ${command}`);
		for (const effect of log.effects.slice(kept)) if (effect.effect === "updated-plugin") for (const text of describeTakeBack(effect, transaction)) warn(text);
		if (!await isApproved("Take it back?", flags, context)) throw new require_start.StepError("unfinished-run", `Nothing was changed. To finish the earlier run: ${command}`);
	} else if (!isSame && pathsIn(log.effects, transaction).length > 0) warn(`An earlier run was cut short, and what it had finished stays. That run was: ${command}`);
	return withLock(log.store, async () => {
		if (!log.adopt()) return false;
		try {
			const changed = await require_start.unbroken(() => takeBack(log, kept, transaction));
			if (changed) warn(`${changed} has changed since that run, so the rest of its work stays as it is.`);
			log.keepFirst(0);
		} catch (error) {
			log.abandon();
			const message = `The work of an earlier run cannot be taken back. ${require_start.errorMessage(error)}`;
			if (isSame) throw new require_start.StepError("unfinished-run", message);
			warn(message);
			return false;
		}
		if (!isSame) log.close();
		return isSame;
	});
}
function init_recovery() {
	return (init_recovery = require_rolldown_runtime.__esmMin((() => {
		require_start.init_abort();
		require_start.init_errors$1();
		require_start.init_shell_command();
		require_core.init_text$1();
		init_approval();
		init_lock();
		init_plugin_update();
		init_take_back();
		init_transaction();
	})))();
}
// src/changes/retention.ts
function seriesOf({ reason, details }) {
	return require_core.asString(details.series) ?? /fix|trim/.exec(reason)?.[0] ?? reason;
}
function expiredIn(series, now) {
	const runs = [...require_core.groupBy(series, ({ id, details }) => details.run ?? id).values()];
	const isOld = ({ takenAt }) => now - Date.parse(takenAt) > RETENTION.days * 24 * HOUR_MS;
	if (series[0]?.reason === "replaced") return series.filter(isOld);
	const firstKept = runs.findIndex((run, index) => index >= runs.length - RETENTION.newest || !run.every(isOld));
	return runs.slice(0, firstKept).flat();
}
function pruneSnapshots(store, now) {
	const { snapshots, skipped } = readSnapshots(store);
	const expired = new Set([...require_core.groupBy(snapshots, seriesOf).values()].flatMap((series) => expiredIn(series, now)));
	for (const { id } of expired) require_shared.removeTree(recordPath(store, id));
	if (skipped.length > 0) return;
	const kept = snapshots.filter((snapshot) => !expired.has(snapshot));
	const used = new Set(kept.flatMap(({ files }) => files.map(contentHash)));
	for (const { name } of require_start.entriesOf(node_path.default.join(store, "objects"))) {
		const object = node_path.default.join(store, "objects", name);
		if (!used.has(name) && now - (require_start.modifiedAt(object) ?? now) > HOUR_MS) require_shared.removeTree(object);
	}
}
var RETENTION, HOUR_MS;
function init_retention() {
	return (init_retention = require_rolldown_runtime.__esmMin((() => {
		require_start.init_files();
		require_core.init_json$1();
		require_shared.init_tree();
		init_journal();
		init_snapshots();
		RETENTION = {
			newest: 10,
			days: 90
		};
		HOUR_MS = 36e5;
	})))();
}
// src/changes/run-log.ts
function newRunId() {
	return (0, node_crypto.randomBytes)(6).toString("hex");
}
var FORMAT_VERSION, FILE_NAME, openHere, RunLog;
function init_run_log() {
	return (init_run_log = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_files();
		require_core.init_json$1();
		require_core.init_processes();
		require_shared.init_tree();
		FORMAT_VERSION = 1;
		FILE_NAME = /^run-([\da-f]+)-(\d+)\.jsonl$/;
		openHere = new Set();
		RunLog = class RunLog {
			store;
			id;
			invocation;
			effects = [];
			file;
			ends = [];
			constructor(file, id, invocation) {
				this.store = node_path.default.dirname(file);
				this.file = file;
				this.id = id;
				this.invocation = invocation;
			}
			static start(store, id, invocation) {
				const log = new RunLog(node_path.default.join(store, `run-${id}-${require_core.OWN_PID}.jsonl`), id, invocation);
				openHere.add(log.file);
				try {
					log.append({
						version: FORMAT_VERSION,
						...invocation
					}, true);
				} catch (error) {
					log.close();
					throw error;
				}
				return log;
			}
			static read(file, id) {
				const lines = (require_start.readText(file, 268435456) ?? "").split(/(?<=\n)/).filter((line) => line.endsWith("\n"));
				let values;
				try {
					values = lines.map((line) => JSON.parse(line));
				} catch {
					return;
				}
				const [header = {
					version: FORMAT_VERSION,
					args: [],
					cwd: ""
				}, ...effects] = values;
				const { version, ...invocation } = require_core.asObject(header);
				if (version !== FORMAT_VERSION || !Array.isArray(invocation.args)) return void 0;
				const log = new RunLog(file, id, invocation);
				for (const effect of effects) log.effects.push(effect);
				for (const line of lines) log.ends.push((log.ends.at(-1) ?? 0) + Buffer.byteLength(line));
				return log;
			}
			static abandonedIn(store, onUnreadable) {
				return require_start.entriesOf(store).flatMap(({ name }) => {
					const [, id, pid] = FILE_NAME.exec(name) ?? [];
					const file = node_path.default.join(store, name);
					const time = id ? require_start.modifiedAt(file) ?? 0 : 0;
					const isLive = Number(pid) === require_core.OWN_PID ? openHere.has(file) : require_core.isRunningSince(Number(pid), time);
					return id && !isLive ? {
						file,
						id,
						time
					} : [];
				}).sort((a, b) => b.time - a.time).flatMap(({ file, id }) => {
					const log = RunLog.read(file, id);
					if (!log) onUnreadable(file, id);
					return log ?? [];
				});
			}
			append(value, flush) {
				const line = `${JSON.stringify(value)}\n`;
				require_start.changing(this.file, () => node_fs.default.appendFileSync(this.file, line, {
					flush,
					mode: 384
				}));
				this.ends.push((this.ends.at(-1) ?? 0) + Buffer.byteLength(line));
			}
			note(effect) {
				this.append(effect, effect.effect !== "step-done");
				this.effects.push(effect);
			}
			keepFirst(amount) {
				if (amount >= this.effects.length) return;
				require_start.changing(this.file, () => node_fs.default.truncateSync(this.file, this.ends[amount]));
				this.effects.length = amount;
				this.ends.length = amount + 1;
			}
			adopt() {
				const file = node_path.default.join(this.store, `run-${this.id}-${require_core.OWN_PID}.jsonl`);
				if (require_start.modifiedAt(this.file) === void 0) return false;
				require_start.changing(file, () => {
					node_fs.default.truncateSync(this.file, this.ends.at(-1) ?? 0);
					node_fs.default.utimesSync(this.file, new Date(), new Date());
					node_fs.default.renameSync(this.file, file);
				});
				this.file = file;
				openHere.add(file);
				return true;
			}
			abandon() {
				openHere.delete(this.file);
			}
			close() {
				this.abandon();
				require_shared.removeTree(this.file);
			}
		};
	})))();
}
// src/changes/store-location.ts
function isWritable(folder) {
	try {
		node_fs.default.accessSync(require_start.ancestry(folder).find(require_start.exists) ?? folder, node_fs.default.constants.W_OK);
		return true;
	} catch {
		return false;
	}
}
function isPrivate(folder) {
	const stats = node_fs.default.lstatSync(folder, { throwIfNoEntry: false });
	const uid = node_process.default.getuid?.();
	return stats?.isDirectory() === true && (uid === void 0 || stats.uid === uid && (stats.mode & 63) === 0);
}
function writableStore(config, { env }, makesStandIn) {
	const usual = snapshotStore(config);
	if (isWritable(usual)) return usual;
	const standIn = node_path.default.join(env.TMPDIR || node_os.default.tmpdir(), `upskill-store-${node_process.default.getuid?.() ?? "user"}`);
	if (makesStandIn) require_start.changing(standIn, () => node_fs.default.mkdirSync(standIn, {
		recursive: true,
		mode: 448
	}));
	return isPrivate(standIn) ? snapshotStore(standIn) : usual;
}
function init_store_location() {
	return (init_store_location = require_rolldown_runtime.__esmMin((() => {
		require_start.init_changing();
		require_start.init_files();
		init_snapshots();
	})))();
}
// src/changes/run.ts
function withoutPresentation(args) {
	const end = args.includes("--") ? args.indexOf("--") : args.length;
	const isLeftOut = (arg, at) => PRESENTATION_FLAGS.includes(arg) || arg.startsWith("-C") || args[at - 1] === "-C";
	return args.filter((arg, at) => at >= end || !isLeftOut(arg, at));
}
var PRESENTATION_FLAGS, TakeBackFailed, Run;
function init_run() {
	return (init_run = require_rolldown_runtime.__esmMin((() => {
		require_start.init_locations();
		require_core.init_setup();
		require_start.init_abort();
		require_start.init_errors$1();
		init_apply();
		init_approval();
		init_journal();
		init_lock();
		init_recovery();
		init_retention();
		init_run_log();
		init_snapshots();
		init_store_location();
		init_take_back();
		init_transaction();
		PRESENTATION_FLAGS = [
			"-y",
			"--yes",
			"--dry-run",
			"--json",
			"--debug",
			"--diff"
		];
		TakeBackFailed = class extends require_start.StepError {
			failure;
			obstacle;
			constructor(failure, obstacle) {
				const code = failure instanceof require_start.StepError || failure instanceof require_start.InputError ? failure.code : "write-failed";
				super(code, `${require_start.errorMessage(failure)} What was done before that could not be taken back: ${obstacle}`);
				this.failure = failure;
				this.obstacle = obstacle;
			}
		};
		Run = class Run {
			flags;
			context;
			paths = new Set();
			id = newRunId();
			folders;
			invocation;
			warn;
			log;
			isUnfinished = false;
			hasPruned = false;
			constructor(flags, context, warn) {
				const { pluginsRoot } = require_core.readSetup(context).locations;
				const args = withoutPresentation(context.args ?? []);
				this.flags = flags;
				this.context = context;
				this.warn = warn;
				this.folders = {
					config: require_start.locate(context, context.env).config,
					pluginsRoot
				};
				this.invocation = {
					args,
					cwd: context.cwd,
					pluginsRoot
				};
			}
			static async around(flags, context, warn, command) {
				const run = new Run(flags, context, warn);
				const withdraw = require_start.onAbort(() => run.end());
				try {
					await run.recoverEarlierRuns();
					return await command(run);
				} finally {
					withdraw();
					run.end();
				}
			}
			async recoverEarlierRuns() {
				const logs = RunLog.abandonedIn(writableStore(this.folders.config, this.context, false), (file, id) => this.warn(`An earlier run was cut short, and its log is damaged or from a newer upskill. Your files may lie in a folder named .upskill-draft-${id} beside their place. Once you have looked, delete ${file}`));
				for (const log of logs) {
					if (!await recover(log, this.invocation, this.flags, this.transactionFor(log))) continue;
					this.log?.close();
					[this.log, this.id] = [log, log.id];
				}
			}
			end() {
				if (this.isUnfinished) this.log?.abandon();
				else this.log?.close();
			}
			transactionFor(log) {
				return {
					context: this.context,
					folders: {
						...this.folders,
						pluginsRoot: log.invocation.pluginsRoot
					},
					store: log.store,
					runId: log.id,
					recorded: new Set(),
					note(effect) {
						if (effect.effect !== "step-done" || (log.effects.at(-1) ?? effect).effect !== "step-done") log.note(effect);
					},
					checkpoint: () => log.keepFirst(0),
					warn: this.warn
				};
			}
			async applyChange(change, store, perform) {
				this.log ??= RunLog.start(store, this.id, this.invocation);
				const { log } = this;
				log.keepFirst(0);
				const transaction = this.transactionFor(log);
				this.isUnfinished = true;
				try {
					await applySteps(change, transaction, perform);
					if (log.effects.some(({ effect }) => effect === "recorded") && store !== snapshotStore(this.folders.config)) this.warn(`${this.folders.config} is read-only, so the copy of what was replaced is in ${store}.`);
				} catch (error) {
					const changed = await takeBack(log, 0, transaction).catch((obstacle) => {
						log.abandon();
						[this.log, this.id] = [void 0, newRunId()];
						throw new TakeBackFailed(error, require_start.errorMessage(obstacle));
					});
					throw changed === void 0 || error instanceof ChangedMeanwhile && error.path === changed ? error : new TakeBackFailed(error, `${changed} has changed meanwhile.`);
				} finally {
					this.isUnfinished = false;
				}
			}
			prune(store) {
				try {
					if (!this.hasPruned) pruneSnapshots(store, this.context.now());
					this.hasPruned = true;
				} catch (error) {
					if (!(error instanceof require_start.StepError)) throw error;
				}
			}
			async apply({ plan, perform, onFailure, staleError }) {
				const { config } = this.folders;
				const needsRecords = plan.flat().some((step) => step.type === "record" && step.record.reason !== "replaced");
				const store = this.log?.store ?? (needsRecords ? snapshotStore(config) : writableStore(config, this.context, true));
				await withLock(store, async () => {
					for (const change of plan) {
						const work = () => this.applyChange(change, store, perform);
						const isInterruptible = change.every((step) => step.type === "feature" && step.isInterruptible);
						try {
							await (isInterruptible ? work() : require_start.unbroken(work));
						} catch (error) {
							if (error instanceof ChangedMeanwhile && staleError) throw staleError(error.message);
							if (!onFailure || !(error instanceof require_start.InputError || error instanceof require_start.StepError)) throw error;
							onFailure(change, error);
						}
					}
					this.prune(store);
					this.isUnfinished = true;
				});
				this.isUnfinished = false;
			}
			show({ text, plan }) {
				for (const target of pathsOf(plan)) this.paths.add(target);
				showPlan(text, this.flags, this.context);
			}
			async propose(proposal) {
				const { question, plan, details } = proposal;
				this.log?.keepFirst(0);
				this.show(proposal);
				if (plan.flat().length === 0 || this.flags.dryRun) return false;
				const json = {
					...details,
					paths: pathsOf(plan)
				};
				if (question !== void 0 && !await isApproved(question, this.flags, this.context, json)) return false;
				await this.apply(proposal);
				return true;
			}
		};
	})))();
}
// src/cli/proposal.ts
function withRun(flags, context, command) {
	return Run.around(flags, context, (text) => require_shared.warn(text, context), command);
}
function printJson({ context, paths }, json) {
	context.stdout.write(require_core.jsonDocument({
		...json,
		paths: [...paths]
	}));
}
function conclude(run, json, closing) {
	const { flags, context } = run;
	const screen = require_core.screenFor(context, context.stdout);
	if (flags.json) printJson(run, json);
	else if (closing.length > 0) context.stdout.write(`\n${require_core.page(closing.flatMap((line) => require_core.say(line, screen)))}`);
}
var NOTHING_CHANGED;
function init_proposal() {
	return (init_proposal = require_rolldown_runtime.__esmMin((() => {
		init_run();
		require_core.init_json();
		require_core.init_layout();
		require_core.init_terminal();
		require_shared.init_warning();
		NOTHING_CHANGED = "Nothing was changed.";
	})))();
}
Object.defineProperty(exports, "ChangedMeanwhile", {
	enumerable: true,
	get: function() {
		return ChangedMeanwhile;
	}
});
Object.defineProperty(exports, "NOTHING_CHANGED", {
	enumerable: true,
	get: function() {
		return NOTHING_CHANGED;
	}
});
Object.defineProperty(exports, "REPLACED", {
	enumerable: true,
	get: function() {
		return REPLACED;
	}
});
Object.defineProperty(exports, "RETENTION", {
	enumerable: true,
	get: function() {
		return RETENTION;
	}
});
Object.defineProperty(exports, "TakeBackFailed", {
	enumerable: true,
	get: function() {
		return TakeBackFailed;
	}
});
Object.defineProperty(exports, "applySteps", {
	enumerable: true,
	get: function() {
		return applySteps;
	}
});
Object.defineProperty(exports, "checkStep", {
	enumerable: true,
	get: function() {
		return checkStep;
	}
});
Object.defineProperty(exports, "conclude", {
	enumerable: true,
	get: function() {
		return conclude;
	}
});
Object.defineProperty(exports, "contentHash", {
	enumerable: true,
	get: function() {
		return contentHash;
	}
});
Object.defineProperty(exports, "discardSteps", {
	enumerable: true,
	get: function() {
		return discardSteps;
	}
});
Object.defineProperty(exports, "entryIn", {
	enumerable: true,
	get: function() {
		return entryIn;
	}
});
Object.defineProperty(exports, "fileEntry", {
	enumerable: true,
	get: function() {
		return fileEntry;
	}
});
Object.defineProperty(exports, "foldersLeft", {
	enumerable: true,
	get: function() {
		return foldersLeft;
	}
});
Object.defineProperty(exports, "init_apply", {
	enumerable: true,
	get: function() {
		return init_apply;
	}
});
Object.defineProperty(exports, "init_approval", {
	enumerable: true,
	get: function() {
		return init_approval;
	}
});
Object.defineProperty(exports, "init_entry", {
	enumerable: true,
	get: function() {
		return init_entry;
	}
});
Object.defineProperty(exports, "init_file_plans", {
	enumerable: true,
	get: function() {
		return init_file_plans;
	}
});
Object.defineProperty(exports, "init_journal", {
	enumerable: true,
	get: function() {
		return init_journal;
	}
});
Object.defineProperty(exports, "init_plugin_plans", {
	enumerable: true,
	get: function() {
		return init_plugin_plans;
	}
});
Object.defineProperty(exports, "init_plugin_update", {
	enumerable: true,
	get: function() {
		return init_plugin_update;
	}
});
Object.defineProperty(exports, "init_proposal", {
	enumerable: true,
	get: function() {
		return init_proposal;
	}
});
Object.defineProperty(exports, "init_registry", {
	enumerable: true,
	get: function() {
		return init_registry;
	}
});
Object.defineProperty(exports, "init_retention", {
	enumerable: true,
	get: function() {
		return init_retention;
	}
});
Object.defineProperty(exports, "init_run", {
	enumerable: true,
	get: function() {
		return init_run;
	}
});
Object.defineProperty(exports, "init_snapshots", {
	enumerable: true,
	get: function() {
		return init_snapshots;
	}
});
Object.defineProperty(exports, "init_state", {
	enumerable: true,
	get: function() {
		return init_state;
	}
});
Object.defineProperty(exports, "init_store_location", {
	enumerable: true,
	get: function() {
		return init_store_location;
	}
});
Object.defineProperty(exports, "init_transaction", {
	enumerable: true,
	get: function() {
		return init_transaction;
	}
});
Object.defineProperty(exports, "isApproved", {
	enumerable: true,
	get: function() {
		return isApproved;
	}
});
Object.defineProperty(exports, "isCopyOf", {
	enumerable: true,
	get: function() {
		return isCopyOf;
	}
});
Object.defineProperty(exports, "isUntouched", {
	enumerable: true,
	get: function() {
		return isUntouched;
	}
});
Object.defineProperty(exports, "kindOf", {
	enumerable: true,
	get: function() {
		return kindOf;
	}
});
Object.defineProperty(exports, "locationOf", {
	enumerable: true,
	get: function() {
		return locationOf;
	}
});
Object.defineProperty(exports, "mayApply", {
	enumerable: true,
	get: function() {
		return mayApply;
	}
});
Object.defineProperty(exports, "moveStep", {
	enumerable: true,
	get: function() {
		return moveStep;
	}
});
Object.defineProperty(exports, "newcomersSince", {
	enumerable: true,
	get: function() {
		return newcomersSince;
	}
});
Object.defineProperty(exports, "objectPath", {
	enumerable: true,
	get: function() {
		return objectPath;
	}
});
Object.defineProperty(exports, "printJson", {
	enumerable: true,
	get: function() {
		return printJson;
	}
});
Object.defineProperty(exports, "pruneStep", {
	enumerable: true,
	get: function() {
		return pruneStep;
	}
});
Object.defineProperty(exports, "readEntry", {
	enumerable: true,
	get: function() {
		return readEntry;
	}
});
Object.defineProperty(exports, "readSnapshots", {
	enumerable: true,
	get: function() {
		return readSnapshots;
	}
});
Object.defineProperty(exports, "recordStep", {
	enumerable: true,
	get: function() {
		return recordStep;
	}
});
Object.defineProperty(exports, "registryBackups", {
	enumerable: true,
	get: function() {
		return registryBackups;
	}
});
Object.defineProperty(exports, "registryStep", {
	enumerable: true,
	get: function() {
		return registryStep;
	}
});
Object.defineProperty(exports, "removeStep", {
	enumerable: true,
	get: function() {
		return removeStep;
	}
});
Object.defineProperty(exports, "replaceStep", {
	enumerable: true,
	get: function() {
		return replaceStep;
	}
});
Object.defineProperty(exports, "replacedRecord", {
	enumerable: true,
	get: function() {
		return replacedRecord;
	}
});
Object.defineProperty(exports, "restoreSteps", {
	enumerable: true,
	get: function() {
		return restoreSteps;
	}
});
Object.defineProperty(exports, "snapshotStore", {
	enumerable: true,
	get: function() {
		return snapshotStore;
	}
});
Object.defineProperty(exports, "standingRecords", {
	enumerable: true,
	get: function() {
		return standingRecords;
	}
});
Object.defineProperty(exports, "stateStep", {
	enumerable: true,
	get: function() {
		return stateStep;
	}
});
Object.defineProperty(exports, "storedContent", {
	enumerable: true,
	get: function() {
		return storedContent;
	}
});
Object.defineProperty(exports, "storedTree", {
	enumerable: true,
	get: function() {
		return storedTree;
	}
});
Object.defineProperty(exports, "undoneStep", {
	enumerable: true,
	get: function() {
		return undoneStep;
	}
});
Object.defineProperty(exports, "withRun", {
	enumerable: true,
	get: function() {
		return withRun;
	}
});
Object.defineProperty(exports, "writableStore", {
	enumerable: true,
	get: function() {
		return writableStore;
	}
});
Object.defineProperty(exports, "writeStep", {
	enumerable: true,
	get: function() {
		return writeStep;
	}
});
