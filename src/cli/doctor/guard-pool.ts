// Spreads the Guardian's work over the machine's cores.
import os from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Guarded } from '../../doctor/guardian/guardian.js';
import type { Subject } from '../../doctor/subject.js';

// Each worker has a heap of its own, and compiles the rules again.
const MAX_WORKERS = 3;
const SUBJECTS_A_WORKER = 40;
const YOUNG_HEAP_MB = 32;

function ask(worker: Worker, subject: Subject): Promise<Guarded> {
  return new Promise((resolve, reject) => {
    worker.once('error', reject).once('message', (guarded: Guarded) => {
      worker.off('error', reject);
      resolve(guarded);
    });
    worker.postMessage(subject);
  });
}

function workersFor(subjects: Subject[]): number {
  const useful = Math.min(os.availableParallelism(), MAX_WORKERS, Math.floor(subjects.length / SUBJECTS_A_WORKER));
  if (useful > 1) return useful;
  // One worker is no faster. But a plugin's code can take seconds, and only a free main thread sees Ctrl-C.
  return subjects.some(({ kind }) => kind === 'plugin') ? 1 : 0;
}

/** What workers found. With no worker, or one that fails, the caller is left to do the rest. */
export async function guardInParallel(
  subjects: Subject[],
  onDone: (done: number, subject: Subject) => void,
  onFailure: (error: unknown) => void,
): Promise<Map<Subject, Guarded>> {
  const found = new Map<Subject, Guarded>();
  const waiting = subjects.values();

  async function work(): Promise<void> {
    const worker = new Worker(new URL('./guardian-worker.js', import.meta.url), {
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    try {
      for (const subject of waiting) {
        found.set(subject, await ask(worker, subject));
        onDone(found.size, subject);
      }
    } finally {
      await worker.terminate();
    }
  }

  const ends = await Promise.allSettled(Array.from({ length: workersFor(subjects) }, work));
  const failed = ends.find((end) => end.status === 'rejected');
  if (failed) onFailure(failed.reason);
  return found;
}
