import path from 'node:path';
import { expandHome, locate } from '../../claude/locations.js';
import { type Ignore, ignoreListPath, readIgnoreList } from '../../doctor/ignore.js';
import type { Context } from '../../system/context.js';
import { knownRule } from './explain.js';

export interface IgnoreFlags {
  ignore?: string[];
  ignoreFile?: string;
}

export function ignoreList({ ignore = [], ignoreFile }: IgnoreFlags, context: Context): Ignore[] {
  // Not the session's folder: a project's settings could point that at a list of its own.
  const own = ignoreListPath(locate(context, context.env).config);
  const list = [
    ...readIgnoreList(own, false),
    ...(ignoreFile === undefined
      ? []
      : readIgnoreList(path.resolve(context.cwd, expandHome(ignoreFile, context.home)), true)),
    ...ignore.flatMap((rules) => rules.split(',')).map((rule) => ({ rule: rule.trim() })),
  ];
  for (const { rule } of list) knownRule(rule);
  return list;
}
