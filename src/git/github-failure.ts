// From a failed request to a message that names the cause.
import { errorMessage, StepError } from '../system/errors.js';
import { asArray, asObject, asString } from '../system/json.js';
import { excerpt } from '../system/text.js';
import type { Server, Token } from './github-server.js';

export interface Attempt {
  /** Completes "Could not …". */
  doing: string;
  /** What a 404 means for this request. */
  ifMissing?: string;
}

export function statusOf(error: unknown): number | undefined {
  const { status } = asObject(asObject(error).response);
  return typeof status === 'number' ? status : undefined;
}

function serverWords(data: unknown): string {
  const { message, errors } = asObject(data);
  const details = asArray(errors).map((item) => {
    const { message: text, field, code } = asObject(item);
    return asString(item) ?? asString(text) ?? [field, code].filter(Boolean).join(' ');
  });
  const words = [asString(message), ...details].flatMap((part) => part?.replace(/\.$/, '') || []);
  return words.join(': ') || 'no reason given';
}

function waitInWords(headers: Record<string, unknown>, now: number): string {
  const untilReset = headers['x-ratelimit-remaining'] === '0' ? Number(headers['x-ratelimit-reset']) - now / 1000 : 0;
  const seconds = Number(headers['retry-after']) || untilReset || 60;
  return `${Math.max(Math.ceil(seconds / 60), 1)} min`;
}

export function describeFailure(
  error: unknown,
  { doing, ifMissing = 'It does not exist, or the token cannot see it.' }: Attempt,
  { server, token, now }: { server: Server; token: Token; now: number },
): StepError {
  const status = statusOf(error);
  const response = asObject(asObject(error).response);
  const headers = asObject(response.headers);
  const hidden = (text: string): string => excerpt(text.replaceAll(token.value, '…'), 400);
  const said = hidden(serverWords(response.data));
  const failure = (code: string, cause: string): StepError =>
    new StepError(code, `Could not ${doing}. ${cause} The same command resumes from here.`);

  if (status === undefined)
    return failure('github-unreachable', `The connection to ${server.apiUrl} failed: ${hidden(errorMessage(error))}.`);
  if (status === 429 || (status === 403 && (headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(said))))
    return failure('github-rate-limit', `GitHub's rate limit is reached. Wait ${waitInWords(headers, now)}.`);
  if (status === 401)
    return failure('github-unauthorized', `GitHub refused the token from ${token.origin} (401: ${said}). Renew it.`);
  if (status === 403)
    return failure(
      'github-forbidden',
      `The token from ${token.origin} may not do this (403: ${said}). Give it write access to the repository.`,
    );
  if (status === 404) return failure('github-not-found', `GitHub answered 404. ${ifMissing}`);
  if (status === 422) return failure('github-refused', `GitHub refused it (422: ${said}).`);
  return failure('github-failed', `GitHub answered ${status}: ${said}.`);
}
