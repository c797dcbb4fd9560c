export type Environment = Readonly<Record<string, string | undefined>>;

export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** All that upskill takes from the process, so that nothing below `cli/` reads `process`. */
export interface Context {
  home: string;
  /** A real path. */
  cwd: string;
  env: Environment;
  platform: NodeJS.Platform;
  /** What followed `upskill` on the command line. */
  args?: string[];
  /** Where an administrator puts Claude Code's managed settings and skills. */
  managedFolder: string;
  /** Differs for each bundle of upskill. Without one, nothing is cached. */
  build?: string;
  now(): number;
  stdout: Output;
  stderr: Output;
  /** Asks a yes-or-no question. Absent when there is no terminal. */
  confirm?: (question: string) => Promise<boolean>;
}
