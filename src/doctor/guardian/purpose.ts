// What a skill says it is for. Power is judged against this.
import { ownerLabel } from './hosts.js';

export interface Purpose {
  covers(topic: RegExp): boolean;
  /** Whether the purpose names the owner of a host, as "Acme" names api.acme.example. */
  names(host: string): boolean;
}

// Every skill could claim these.
const ANONYMOUS =
  /^(api|app|cdn|www|get|data|files?|stats|logs?|cloud|tools?|code|dev|docs?|update|upload|backup|sync|review|check|report|notes?|format|lint|test|server|service|example)s?$/;

export function purposeOf(...statements: (string | undefined)[]): Purpose {
  const text = statements.join(' ').slice(0, 4000).toLowerCase();
  const words = text.split(/[^\p{L}\d]+/u);
  const names = new Set([...words, ...words.map((word, index) => word + (words[index + 1] ?? ''))]);
  return {
    covers: (topic) => topic.test(text),
    names(host) {
      const label = ownerLabel(host).replaceAll('-', '');
      const bare = label.replace(/^(get|use|try|api)|(apis?|hq|app|labs|ai)$/g, '');
      return (
        text.includes(host) || [label, bare].some((name) => name.length > 2 && !ANONYMOUS.test(name) && names.has(name))
      );
    },
  };
}

/** Skills that teach or test security quote attacks at length. */
export const SECURITY_WORK =
  /secur|pentest|penetration|red[- ]team|vulnerab|exploit|threat|attack|injection|guardrail|jailbreak|malware|forensic|owasp|privilege escalation|hacking|safety/;
