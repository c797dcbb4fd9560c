// Preloaded into upskill. At its nth write it is killed, or with STOP_BY=failure, that write fails as on a full disk.
// A write is a change to a file outside TMPDIR, a git or claude command that changes something, or a POST.
const childProcess = require('node:child_process');
const fs = require('node:fs');

const { STOP_AT_WRITE, STOP_BY, STOP_MARK, TMPDIR } = process.env;
const { writeFileSync } = fs;
let left = Number(STOP_AT_WRITE);

function count(target, beforeStopping = () => {}) {
  if (--left !== 0) return;
  writeFileSync(STOP_MARK, target);
  try {
    beforeStopping();
  } catch {
    // Half of a write can fail as the whole would, such as in a folder that is not there yet.
  }
  if (STOP_BY !== 'failure') process.kill(process.pid, 'SIGKILL');
  throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC', syscall: 'write', path: target });
}

const isThere = (target) => fs.lstatSync(target, { throwIfNoEntry: false }) !== undefined;
const NO_CHANGE = { mkdirSync: isThere, rmSync: (target) => !isThere(target) };

for (const name of ['rename', 'mkdir', 'rm', 'rmdir', 'unlink', 'symlink', 'truncate'].map((verb) => `${verb}Sync`)) {
  const real = fs[name];
  fs[name] = (...args) => {
    const target = String(args[name === 'symlinkSync' ? 1 : 0]);
    if (!target.startsWith(TMPDIR) && !NO_CHANGE[name]?.(target)) count(`${name} ${target}`);
    return real(...args);
  };
}

// It stops halfway through the content. A lock's few bytes come whole or not at all.
fs.writeFileSync = (target, content, options) => {
  const half = content.slice(0, String(target).endsWith('.lock') ? 0 : content.length / 2);
  if (!String(target).startsWith(TMPDIR)) count(`write ${target}`, () => writeFileSync(target, half, options));
  return writeFileSync(target, content, options);
};

const CHANGING = /(^| )(add|commit|tag|push|init|update-ref|worktree|plugin|config (--unset|upskill\.\S+)) /;
const { spawn } = childProcess;
childProcess.spawn = (program, args, options) => {
  const isInScratch = String(options?.cwd).startsWith(TMPDIR) || options?.env?.GIT_DIR;
  if (STOP_BY !== 'failure' && CHANGING.test(args.join(' ')) && !isInScratch) count(args.join(' '));
  return spawn(program, args, options);
};

const { fetch } = globalThis;
globalThis.fetch = (url, init) => {
  if (init?.method === 'POST') count(`POST ${url}`);
  return fetch(url, init);
};
