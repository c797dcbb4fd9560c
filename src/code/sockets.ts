// Code that arrives over a raw connection is another machine's commands, where a download is a program.
import { type Flow, NOTHING } from './flow.js';

/** No hosts stands for a socket that listens to anyone. */
const keysOf = (hosts: string[]): string[] => (hosts.length > 0 ? hosts : ['']).map((host) => `socket ${host}`);

export function noteSocket(hosts: string[], { values }: Flow): void {
  for (const key of keysOf(hosts)) values.set(key, NOTHING);
}

export function markRemoteShells({ steps, values }: Flow): void {
  for (const step of steps) {
    const hosts = step.runs?.fetchedFrom;
    if (hosts && keysOf(hosts).some((key) => values.has(key))) step.shellFor = hosts;
  }
}
