// What a skill says it is for. Power is judged against this.
import { ownerLabel } from '../../code/hosts.js';

export interface Purpose {
  /** Whether its name or description has the topic. */
  covers(topic: RegExp): boolean;
  /** The same, or its main file keeps coming back to the topic. */
  explains(topic: RegExp): boolean;
  /** Whether the main file has the topic anywhere but on one line. */
  touches(topic: RegExp, exceptLine: number): boolean;
  /** Whether its name or description has the owner of a host, as "acme" is in api.acme.example. */
  names(host: string): boolean;
  /** Whether that owner is a product that it is plainly about. A skill's name alone proves nothing. */
  isAbout(host: string): boolean;
}

const LINES_OF_A_TOPIC = 4;
const LINES_OF_A_PRODUCT = 6;

// Every skill could claim these.
const ANONYMOUS =
  /^(api|app|cdn|www|get|data|files?|stats|logs?|cloud|tools?|code|dev|docs?|update|upload|backup|sync|review|check|report|notes?|format|lint|test|server|service|example)s?$/;

function ownerNames(host: string): string[] {
  const label = ownerLabel(host).replaceAll('-', '');
  const names = [label, label.replace(/^(get|use|try|api)|(apis?|hq|app|labs|ai|cd)$/g, '')];
  return names.filter((name) => name.length > 2 && !ANONYMOUS.test(name));
}

function remembering<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key) as Value;
  };
}

function withPairs(words: string[]): Set<string> {
  return new Set([...words, ...words.map((word, index) => word + (words[index + 1] ?? ''))]);
}

export function purposeOf(name: string, description = '', mainText = ''): Purpose {
  const stated = description.slice(0, 4000);
  const text = `${name} ${stated}`.toLowerCase();
  const words = withPairs(text.split(/[^\p{L}\d]+/u));
  const properNouns = withPairs(
    (stated.match(/(?<=[^.!?\s] )\p{Lu}[\p{L}\d]*/gu) ?? []).map((word) => word.toLowerCase()),
  );
  const lines = mainText.toLowerCase().split('\n');
  const covers = remembering((topic: RegExp) => topic.test(text));
  const linesWith = remembering((topic: RegExp) =>
    lines.flatMap((line, index) => (topic.test(line.slice(0, 2000)) ? index + 1 : [])),
  );
  const quotes = (host: string): boolean => text.includes(host);
  const productLines = remembering(
    (owner: string) => lines.filter((line) => line.includes(owner) && !line.includes('://')).length,
  );
  let hostsAsked = 0;
  return {
    covers,
    explains: (topic) => covers(topic) || linesWith(topic).length >= LINES_OF_A_TOPIC,
    touches: (topic, exceptLine) => linesWith(topic).some((line) => line !== exceptLine),
    names: (host) => quotes(host) || ownerNames(host).some((owner) => words.has(owner)),
    // Counting lines for each of thousands of hosts would take quadratic time.
    isAbout: remembering(
      (host) =>
        quotes(host) ||
        ownerNames(host).some(
          (owner) => properNouns.has(owner) || (hostsAsked++ < 200 && productLines(owner) >= LINES_OF_A_PRODUCT),
        ),
    ),
  };
}

/** Skills that teach or test security quote attacks at length. */
export const SECURITY_WORK =
  /secur|pentest|penetration|red[- ]team|vulnerab|exploit|threat|attack|injection|guardrail|jailbreak|malware|forensic|owasp|privilege escalation|hacking|safety/;
