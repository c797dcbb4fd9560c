// Preloaded into upskill: kills it just before its nth change to anything under HOME.
const fs = require('node:fs');

let left = Number(process.env.KILL_AT_WRITE);
const changesNothing = (name, target) =>
  (name === 'mkdirSync') === fs.existsSync(target) && /^(mkdir|rm)Sync/.test(name);
// A lock, or a temporary file, is met again at the rename that it serves.
const isPreparation = (name, target) => name !== 'renameSync' && /\.(lock|tmp)$/.test(target);

for (const name of ['writeFileSync', 'renameSync', 'mkdirSync', 'rmSync', 'unlinkSync', 'symlinkSync']) {
  const real = fs[name];
  fs[name] = (...args) => {
    const target = String(args[name === 'symlinkSync' ? 1 : 0]);
    const isWrite =
      target.startsWith(process.env.HOME) && !changesNothing(name, target) && !isPreparation(name, target);
    if (isWrite && --left === 0) process.kill(process.pid, 'SIGKILL');
    return real(...args);
  };
}
