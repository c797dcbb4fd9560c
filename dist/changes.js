"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_start = require("./start.js");
const require_core = require("./core.js");
const require_shared = require("./shared.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
node_path = require_rolldown_runtime.__toESM(node_path, 1);
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
// src/changes/snapshots.ts
function snapshotStore(configFolder) {
	return node_path.default.join(configFolder, "upskill", "snapshots");
}
function readObject(store, hash) {
	const bytes = require_start.readBytes(node_path.default.join(store, "objects", hash), require_shared.MAX_FILE_BYTES);
	return bytes.ok && require_shared.sha256(bytes.value) === hash ? bytes.value : void 0;
}
function storeObject(store, hash, read) {
	const object = node_path.default.join(store, "objects", hash);
	if (readObject(store, hash)) {
		require_start.changing(object, () => node_fs.default.utimesSync(object, new Date(), new Date()));
		return;
	}
	const content = read();
	if (require_shared.sha256(content) !== hash) throw new require_start.InputError("snapshot-failed", "A file changed while it was being copied. Nothing was changed.");
	require_shared.writeAtomically(object, content, OWNER_ONLY);
}
function storeFile(store, root, file) {
	const [stats, bytes] = [require_start.inspect(file), require_start.readBytes(file, require_shared.MAX_FILE_BYTES)];
	if (!stats.ok || !bytes.ok) {
		const detail = bytes.ok ? "cannot be read" : bytes.detail;
		throw new require_start.InputError("snapshot-failed", `${file} ${detail}, so no copy can be kept. Nothing was changed.`);
	}
	const hash = require_shared.sha256(bytes.value);
	storeObject(store, hash, () => bytes.value);
	return {
		path: node_path.default.relative(root, file).split(node_path.default.sep).join("/"),
		sha256: hash,
		mode: stats.value.mode & 511
	};
}
function recordNames(store) {
	return require_start.entriesOf(node_path.default.join(store, "records")).map(({ name }) => name).filter((name) => /^\d+-\w+\.json$/.test(name)).sort();
}
function writeRecord(store, parts, now) {
	const serial = Number.parseInt(recordNames(store).at(-1) ?? "0", 10) + 1;
	const snapshot = {
		version: FORMAT_VERSION,
		id: `${String(serial).padStart(8, "0")}-${(0, node_crypto.randomBytes)(4).toString("hex")}`,
		takenAt: new Date(now).toISOString(),
		...parts
	};
	const record = node_path.default.join(store, "records", `${snapshot.id}.json`);
	require_shared.writeAtomically(record, `${JSON.stringify(snapshot, null, 2)}\n`, OWNER_ONLY);
	return snapshot;
}
function takeSnapshot(store, { files, ...occasion }, now) {
	return writeRecord(store, {
		...occasion,
		files: files.map((file) => storeFile(store, occasion.root, file))
	}, now);
}
function takeTreeSnapshot(store, occasion, tree, now) {
	const { files, emptyFolders } = tree;
	for (const file of files) if (file.link === void 0) storeObject(store, file.sha256, () => tree.content(file));
	return writeRecord(store, {
		...occasion,
		files,
		emptyFolders
	}, now);
}
function readSnapshots(store) {
	const snapshots = [];
	const skipped = [];
	for (const name of recordNames(store)) {
		const file = node_path.default.join(store, "records", name);
		const json = require_core.readJson(file);
		const read = json.ok ? require_core.conform(snapshotSchema, json.value) : json;
		const isNewer = json.ok && Number(require_core.scalarText(require_core.asObject(json.value).version)) > FORMAT_VERSION;
		if (read.ok) snapshots.push(read.value);
		else skipped.push(`${file} ${isNewer ? "was written by a newer upskill" : read.detail}.`);
	}
	return {
		snapshots,
		skipped
	};
}
function storedContent(store, { path: name, sha256: hash }) {
	const content = readObject(store, hash);
	if (content) return content;
	throw new require_start.InputError("snapshot-damaged", `The stored copy of ${name} in ${store} is missing or damaged.`);
}
function storedTree(store, { files, emptyFolders = [] }) {
	return {
		files,
		emptyFolders,
		content: (file) => storedContent(store, file)
	};
}
var FORMAT_VERSION, OWNER_ONLY, snapshotSchema;
function init_snapshots() {
	return (init_snapshots = require_rolldown_runtime.__esmMin((() => {
		require_core.init_dist();
		require_start.init_errors$1();
		require_start.init_files();
		require_core.init_json$1();
		require_core.init_schema$1();
		require_shared.init_tree();
		require_shared.init_write();
		FORMAT_VERSION = 1;
		OWNER_ONLY = 384;
		snapshotSchema = require_core.objectWith({
			version: require_core.literal(FORMAT_VERSION),
			id: require_core.string(),
			takenAt: require_core.string(),
			reason: require_core.string(),
			root: require_core.string(),
			files: require_core.array(require_core.objectWith({
				path: require_core.string(),
				sha256: require_core.pipe(require_core.string(), require_core.hexadecimal()),
				mode: require_core.number$1(),
				link: require_core.optional(require_core.string())
			})),
			emptyFolders: require_core.optional(require_core.array(require_core.string())),
			details: require_core.objectWith({})
		});
	})))();
}
// src/changes/retention.ts
function seriesOf({ reason, details }) {
	return require_core.asString(details.series) ?? /fix|trim/.exec(reason)?.[0] ?? reason;
}
function expiredIn(series, now) {
	const runs = [...require_core.groupBy(series, ({ id, details }) => details.run ?? id).values()];
	const isOld = ({ takenAt }) => now - Date.parse(takenAt) > RETENTION.days * 24 * HOUR_MS;
	const firstKept = runs.findIndex((run, index) => index >= runs.length - RETENTION.newest || !run.every(isOld));
	return runs.slice(0, firstKept).flat();
}
function pruneSnapshots(store, now) {
	const { snapshots, skipped } = readSnapshots(store);
	const expired = new Set([...require_core.groupBy(snapshots, seriesOf).values()].flatMap((series) => expiredIn(series, now)));
	const named = (id) => node_path.default.join(store, "records", `${node_path.default.basename(id)}.json`);
	for (const { id } of expired) require_shared.removeTree(named(id));
	if (skipped.length > 0) return;
	const kept = snapshots.filter((snapshot) => !expired.has(snapshot));
	const used = new Set(kept.flatMap(({ files }) => files.map(({ sha256 }) => sha256)));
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
		init_snapshots();
		RETENTION = {
			newest: 10,
			days: 90
		};
		HOUR_MS = 36e5;
	})))();
}
Object.defineProperty(exports, "RETENTION", {
	enumerable: true,
	get: function() {
		return RETENTION;
	}
});
Object.defineProperty(exports, "init_retention", {
	enumerable: true,
	get: function() {
		return init_retention;
	}
});
Object.defineProperty(exports, "init_snapshots", {
	enumerable: true,
	get: function() {
		return init_snapshots;
	}
});
Object.defineProperty(exports, "pruneSnapshots", {
	enumerable: true,
	get: function() {
		return pruneSnapshots;
	}
});
Object.defineProperty(exports, "readSnapshots", {
	enumerable: true,
	get: function() {
		return readSnapshots;
	}
});
Object.defineProperty(exports, "snapshotStore", {
	enumerable: true,
	get: function() {
		return snapshotStore;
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
Object.defineProperty(exports, "takeSnapshot", {
	enumerable: true,
	get: function() {
		return takeSnapshot;
	}
});
Object.defineProperty(exports, "takeTreeSnapshot", {
	enumerable: true,
	get: function() {
		return takeTreeSnapshot;
	}
});
