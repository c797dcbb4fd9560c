#!/usr/bin/env node
function printVersion() {
  try {
    return require('node:fs').writeSync(1, '0.2.0\n') > 0;
  } catch {
    return false;
  }
}
const asksForVersion = process.argv.length === 3 && process.argv[2] === '--version';
if (!(asksForVersion && printVersion())) require('./chunks/upskill.js');
