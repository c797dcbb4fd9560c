// The one way to a remote that is not the user's own. Each is asked once, however many plugins and skills come from it.
import pLimit, { type LimitFunction } from 'p-limit';
import type { Context } from '../system/context.js';
import type { Scratch } from '../system/scratch.js';
import { Clone, type CloneRequest, type CloneSettings } from './clone.js';
import { DEFAULT_TIMEOUT_MS, withoutLogin } from './run.js';

const PARALLEL_REMOTES = 6;

export interface FetcherOptions {
  timeoutMs?: number;
  mayAskForLogin?: boolean;
  onProgress?: (text: string) => void;
}

export class Fetcher implements CloneSettings {
  readonly scratch: Scratch;
  readonly timeoutMs: number;
  readonly context: Context;
  readonly mayAskForLogin: boolean;
  private readonly limit: LimitFunction = pLimit(PARALLEL_REMOTES);
  private readonly asked = new Map<string, Promise<unknown>>();
  private readonly waiting = new Set<string>();
  private readonly onProgress?: (text: string) => void;

  constructor(scratch: Scratch, context: Context, options: FetcherOptions = {}) {
    this.scratch = scratch;
    this.context = context;
    this.timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    this.mayAskForLogin = options.mayAskForLogin ?? false;
    this.onProgress = options.onProgress;
  }

  /** Runs `ask` for the first caller with this address and variant. Later ones share its answer. */
  once<T>(address: string, variant: string, ask: () => Promise<T>): Promise<T> {
    const key = `${address.replace(/(\.git)?\/?$/, '')}\0${variant}`;
    const report = (): void => {
      const [first] = this.waiting;
      const done = `${this.asked.size - this.waiting.size} of ${this.asked.size} have answered`;
      if (first) this.onProgress?.(`Asking remotes: ${done}. Waiting for ${withoutLogin(first.split('\0')[0] ?? '')}`);
    };
    if (!this.asked.has(key)) {
      this.waiting.add(key);
      const answer = this.limit(ask).finally(() => {
        this.waiting.delete(key);
        report();
      });
      this.asked.set(key, answer);
      report();
    }
    return this.asked.get(key) as Promise<T>;
  }

  clone(request: CloneRequest): Promise<Clone> {
    return this.once(request.url, request.ref ?? 'HEAD', () => Clone.fetch(request, this));
  }
}
