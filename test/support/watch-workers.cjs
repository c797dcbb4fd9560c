// Preloaded into upskill and its workers. The machine has CORES cores. A worker writes MARK over each PLAIN in its
// replies, so that its work can be told from the main thread's, and crashes in place of reply number CRASH_AT_REPLY.
const os = require('node:os');
const { parentPort } = require('node:worker_threads');

const { CORES, PLAIN, MARK, CRASH_AT_REPLY } = process.env;

os.availableParallelism = () => Number(CORES);

function marked(value) {
  if (typeof value === 'string') return value.replaceAll(PLAIN, MARK);
  if (value && typeof value === 'object') for (const key of Object.keys(value)) value[key] = marked(value[key]);
  return value;
}

if (parentPort) {
  const post = parentPort.postMessage.bind(parentPort);
  let replies = 0;
  parentPort.postMessage = (reply) => {
    if (++replies === Number(CRASH_AT_REPLY)) throw new Error('A crash that the test asked for');
    post(marked(structuredClone(reply)));
  };
}
