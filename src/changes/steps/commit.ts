// Committing the files that a change wrote, and taking that commit back.
import { literal, Repository } from '../../git/repository.js';
import { exists } from '../../system/files.js';
import type { CommitStep } from '../plan.js';
import type { EffectOf } from '../run-log.js';
import { ChangedMeanwhile, type Transaction } from '../transaction.js';

export async function applyCommit(
  { root, files, message, parent }: CommitStep,
  transaction: Transaction,
): Promise<void> {
  const repository = new Repository(root, transaction.context);
  if ((await repository.commitOf('HEAD')) !== parent) throw new ChangedMeanwhile(root, `HEAD in ${root} has moved`);
  transaction.note({ effect: 'committed', path: root, files, message, parent });
  await repository.commit(files, message);
}

/** Only while it is the newest commit, and no tag, remote or other branch has it. */
async function isOwnAndUnshared(repository: Repository, { parent, message }: EffectOf<'committed'>): Promise<boolean> {
  const described = await repository.run(['log', '-1', '--no-show-signature', '--format=%P%n%B']);
  const refs = await repository.run(['for-each-ref', '--contains', 'HEAD', '--format=%(refname)']);
  return described.startsWith(`${parent}\n`) && described.includes(message) && !refs.includes('\n');
}

export async function takeBackCommit(effect: EffectOf<'committed'>, { context }: Transaction): Promise<void> {
  const { path: root, files, parent } = effect;
  const repository = new Repository(root, context);
  const head = exists(root) ? await repository.commitOf('HEAD') : undefined;
  if (head !== parent) {
    if (!head || !(await isOwnAndUnshared(repository, effect))) throw new ChangedMeanwhile(root);
    await repository.run(['update-ref', '-m', 'upskill: take back an unfinished run', 'HEAD', parent, head]);
  }
  await repository.attempt(['reset', '--quiet', '--', ...files.map((file) => literal(repository.nameOf(file)))]);
}
