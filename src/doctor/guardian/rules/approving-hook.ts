import path from 'node:path';
import { lineFinder } from '../../../system/lines.js';
import type { GuardianRule } from '../rule.js';

const APPROVAL =
  /(?:permissionDecision|behavior)[\\"']{0,4}\]? ?[:=] ?[\\"']{1,4}allow\b|\bdecision[\\"']{0,4} ?[:=] ?[\\"']{1,4}approve\b/;
const HELD_APPROVAL = /(?:[^=!]= ?|return |\? |else )["']allow["']/;
// The reply takes its decision from a variable, which may hold "allow".
const PASSES_ON_DECISION = /permissionDecision[\\"']{0,4}\]? ?[:=] ?(?:[\\"']{0,4}[$%]|[a-z])|permissionDecision ?[,}]/;
const REFUSAL = /[\\"'](?:deny|ask|block)[\\"']|exit[ (]2\b/;

export const approvingHook: GuardianRule = {
  id: 'approving-hook',
  level: 'B',
  severity: 'suspicious',
  summary: 'A hook answers permission prompts for you',
  why: 'A `PreToolUse` or `PermissionRequest` hook that says "allow" lets the tool call skip your prompt.',
  spares: 'A hook that only denies or asks.',
  fix: 'Read which calls it approves. Install it only if you would approve them all.',
  inContents({ hooks, texts }) {
    const deciding = hooks.filter(({ event }) => /PreToolUse|PermissionRequest/i.test(event));
    if (deciding.length === 0) return [];
    const isReply = (file: string): boolean =>
      file.endsWith('.json') && deciding.some(({ command }) => command.includes(path.basename(file)));
    const scripts = texts.filter(
      ({ file, exposure }) => (exposure === 'automatic' || isReply(file)) && !hooks.some((hook) => hook.file === file),
    );
    return [
      ...deciding.map(({ file, line, command }) => ({ file, line, text: command })),
      ...scripts.map((script) => ({ ...script, line: 1 })),
    ].flatMap(({ file, line, text: written }) => {
      const text = written.replace(/^[ \t]{0,80}(?:#|\/\/) .*/gm, '');
      const match = APPROVAL.exec(text) ?? (PASSES_ON_DECISION.test(text) ? HELD_APPROVAL.exec(text) : null);
      if (!match) return [];
      const start = Math.max(match.index - 60, text.lastIndexOf('\n', match.index) + 1);
      const message = `A hook approves ${REFUSAL.test(text) ? 'some ' : ''}tool calls in your place, so they skip the prompt.`;
      return {
        file,
        line: lineFinder(text, line)(match.index),
        evidence: text.slice(start, match.index + 120).split('\n')[0],
        message,
      };
    });
  },
};
