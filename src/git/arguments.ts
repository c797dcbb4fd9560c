// Builds and reads git's command line.
import os from 'node:os';

/** `['gc.auto=0']` becomes `['-c', 'gc.auto=0']`. */
export function configArgs(settings: string[]): string[] {
  return settings.flatMap((setting) => ['-c', setting]);
}

export const NO_HOOKS: string[] = configArgs([
  `core.hooksPath=${os.devNull}`,
  'core.fsmonitor=false',
  'gc.auto=0',
  'maintenance.auto=false',
]);

/** Where `status` is in `-c a=b --no-pager status`. */
export function commandIndex(args: string[]): number {
  return args.findIndex((arg, index) => !arg.startsWith('-') && args[index - 1] !== '-c');
}

export function commandOf(args: string[]): string {
  return args[commandIndex(args)] ?? '';
}

/** A name that stands for itself, whatever characters it has. The global switch for this would reach the hooks. */
export function literal(name: string): string {
  return `:(literal)${name || '.'}`;
}
