// Runs of words that two texts share.
function runsOf(words: string[], length: number): string[] {
  return words.slice(length - 1).map((_, at) =>
    words
      .slice(at, at + length)
      .join(' ')
      .toLowerCase(),
  );
}

/** The words outside every run of `length` that `others` has too. */
export function outsideSharedRuns(words: string[], others: string[], length: number): string[] {
  const shared = new Set(runsOf(others, length));
  const isShared = new Uint8Array(words.length);
  for (const [at, run] of runsOf(words, length).entries()) if (shared.has(run)) isShared.fill(1, at, at + length);
  return words.filter((_, at) => !isShared[at]);
}
