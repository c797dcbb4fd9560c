import type { Command } from 'commander';
import type { Context } from '../system/context.js';

/** Runs a command in the `-C` folder. Its result, if it has one, is the exit code. */
export type Run = (action: (context: Context) => Promise<number | undefined> | Promise<void>) => Promise<void>;

/** Adds one feature's commands. Each one's code is loaded only when it runs. */
export type Declare = (program: Command, run: Run) => void;
