// The thread that guard-pool.ts starts.
import { parentPort } from 'node:worker_threads';
import { guard } from '../../doctor/guardian/guardian.js';
import type { Subject } from '../../doctor/subject.js';

parentPort?.on('message', (subject: Subject) => parentPort?.postMessage(guard(subject)));
