import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { locate } from '../claude/locations.js';
import { type Cache, identityOf, openCache } from '../system/cache.js';
import type { Context } from '../system/context.js';

/** The program's own files, bundled or not, and Node, whose Unicode tables its patterns use. */
function codeVersion(): string {
  const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
  const names = fs.readdirSync(root, { recursive: true, encoding: 'utf8' }).sort();
  return [process.version, ...names.map((name) => `${name} ${identityOf(path.join(root, name)).text}`)].join('\n');
}

export function openAuditCache(context: Context): Cache {
  const file = path.join(locate(context, context.env).config, 'upskill', 'cache', 'audit');
  return openCache(file, codeVersion(), context.now());
}
