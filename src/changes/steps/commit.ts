// Committing the files that a change wrote, and taking that commit back.
import { Repository } from '../../git/repository.js';
import { exists } from '../../system/files.js';
import type { CommitStep } from '../plan.js';
import type { EffectOf } from '../run-log.js';
import { ChangedMeanwhile, type Transaction } from '../transaction.js';

/** Each is `<mode> <hash> <stage>\t<name>`. */
function indexEntries(repository: Repository, files: string[]): Promise<string[]> {
  const names = files.map((file) => repository.pathspec(file));
  return repository.fields(['ls-files', '--stage', '-z', '--', ...names]);
}

/** A hook may reword the message, so the reflog also tells whose commit it is. */
const reflogAction = ({ runId }: Transaction): string => `commit (upskill ${runId})`;

export async function applyCommit(
  { root, files, message, parent }: CommitStep,
  transaction: Transaction,
): Promise<void> {
  const repository = new Repository(root, transaction.context);
  if ((await repository.commitOf('HEAD')) !== parent) throw new ChangedMeanwhile(root, `HEAD in ${root} has moved`);
  const staged = await indexEntries(repository, files);
  transaction.note({ effect: 'committed', path: root, files, message, parent, staged });
  await repository.commit(files, message, reflogAction(transaction));
}

/** Only while it is the newest commit, and no tag, remote or other branch has it. */
async function isOwnAndUnshared(
  repository: Repository,
  { parent, message }: EffectOf<'committed'>,
  transaction: Transaction,
): Promise<boolean> {
  const described = await repository.run(['log', '-1', '--no-show-signature', '--format=%P%n%B']);
  const refs = await repository.run(['for-each-ref', '--contains', 'HEAD', '--format=%(refname)']);
  const action = await repository.ask(['log', '-1', '--walk-reflogs', '--no-show-signature', '--format=%gs']);
  const isOwn = described.includes(message) || action?.startsWith(reflogAction(transaction)) === true;
  return described.startsWith(`${parent}\n`) && isOwn && !refs.includes('\n');
}

export async function takeBackCommit(effect: EffectOf<'committed'>, transaction: Transaction): Promise<void> {
  const { path: root, files, parent, staged } = effect;
  const repository = new Repository(root, transaction.context);
  const head = exists(root) ? await repository.commitOf('HEAD') : undefined;
  if (head !== parent) {
    if (!head || !(await isOwnAndUnshared(repository, effect, transaction))) throw new ChangedMeanwhile(root);
    await repository.run(['update-ref', '-m', 'upskill: take back an unfinished run', 'HEAD', parent, head]);
  }
  // Not a reset, which would drop what the user had staged.
  const present = await indexEntries(repository, files);
  const removals = present
    .filter((entry) => !staged.includes(entry))
    .map((entry) => entry.replace(/^[^\t]+/, `0 ${'0'.repeat(parent.length)}`));
  const edits = [...removals, ...staged.filter((entry) => !present.includes(entry))];
  if (edits.length > 0)
    await repository.run(['update-index', '-z', '--index-info'], { input: `${edits.join('\0')}\0` });
}
