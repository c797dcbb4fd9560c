"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_worker_threads = require("node:worker_threads");
const require_doctor = require("./doctor.js");
// src/cli/doctor/guardian-worker.ts
function init_guardian_worker() {
	return (init_guardian_worker = require_rolldown_runtime.__esmMin((() => {
		require_doctor.init_guardian();
		node_worker_threads.parentPort?.on("message", (subject) => node_worker_threads.parentPort?.postMessage(require_doctor.guard(subject)));
	})))();
}
init_guardian_worker();
