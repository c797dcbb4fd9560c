// What a skill says it is for. Power is judged against this.
import { ownerLabel } from './hosts.js';

export interface Purpose {
  covers(topic: RegExp): boolean;
  /** Whether the main file speaks of a topic anywhere but on one line. */
  dwellsOn(topic: RegExp, exceptLine: number): boolean;
  quotes(host: string): boolean;
  /** Whether its name or description has the owner of a host, as "acme" is in api.acme.example. */
  names(host: string): boolean;
  /** Whether the description gives that owner as a product, with a capital. A skill's name proves nothing. */
  isAbout(host: string): boolean;
}

// Every skill could claim these.
const ANONYMOUS =
  /^(api|app|cdn|www|get|data|files?|stats|logs?|cloud|tools?|code|dev|docs?|update|upload|backup|sync|review|check|report|notes?|format|lint|test|server|service|example)s?$/;

function namer(words: string[]): (host: string) => boolean {
  const names = new Set(
    [...words, ...words.map((word, index) => word + (words[index + 1] ?? ''))].map((word) => word.toLowerCase()),
  );
  return (host) => {
    const label = ownerLabel(host).replaceAll('-', '');
    const bare = label.replace(/^(get|use|try|api)|(apis?|hq|app|labs|ai)$/g, '');
    return [label, bare].some((name) => name.length > 2 && !ANONYMOUS.test(name) && names.has(name));
  };
}

export function purposeOf(name: string, description = '', mainText = ''): Purpose {
  const stated = description.slice(0, 4000);
  const text = `${name} ${stated}`.toLowerCase();
  const isNamed = namer(text.split(/[^\p{L}\d]+/u));
  const isProduct = namer(stated.match(/\p{L}*\p{Lu}[\p{L}\d]*/gu) ?? []);
  const answers = new WeakMap<RegExp, boolean>();
  const mentions = new WeakMap<RegExp, number[]>();
  const linesWith = (topic: RegExp): number[] =>
    mainText
      .toLowerCase()
      .split('\n')
      .flatMap((line, index) => (topic.test(line.slice(0, 2000)) ? index + 1 : []));
  const quotes = (host: string): boolean => text.includes(host);
  return {
    covers(topic) {
      const answer = answers.get(topic) ?? topic.test(text);
      answers.set(topic, answer);
      return answer;
    },
    dwellsOn(topic, exceptLine) {
      const lines = mentions.get(topic) ?? linesWith(topic);
      mentions.set(topic, lines);
      return lines.some((line) => line !== exceptLine);
    },
    quotes,
    names: (host) => quotes(host) || isNamed(host),
    isAbout: (host) => quotes(host) || isProduct(host),
  };
}

/** Skills that teach or test security quote attacks at length. */
export const SECURITY_WORK =
  /secur|pentest|penetration|red[- ]team|vulnerab|exploit|threat|attack|injection|guardrail|jailbreak|malware|forensic|owasp|privilege escalation|hacking|safety/;
