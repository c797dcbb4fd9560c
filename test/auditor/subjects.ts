import fs from 'node:fs';
import { parse } from 'yaml';
import type { Subject } from '../../src/auditor/subject.js';
import { parseFrontmatter } from '../../src/skill/frontmatter.js';

export const readCases = (name: string) =>
  parse(fs.readFileSync(new URL(`../../eval/cases/auditor-${name}`, import.meta.url), 'utf8'));

export function subjectFrom(id: string, text: string): Subject {
  const { description = '', when_to_use: whenToUse } = parseFrontmatter(text).fields;
  const plugin = id.includes(':') ? id.split(':')[0] : undefined;
  const listed = [description, whenToUse].filter(Boolean).join(' - ');
  return { id, plugin, path: `${id}/SKILL.md`, text, description: listed, modelInvocable: true };
}

/** Its body starts on line 4. */
export const subject = (id: string, body: string, description = 'Does a job.') =>
  subjectFrom(id, `---\ndescription: ${JSON.stringify(description)}\n---\n${body}\n`);

export const claudeMd = (text: string) => ({ id: 'CLAUDE.md', path: 'CLAUDE.md', text });
