import type { Reporter, TestModule } from 'vitest/node';

/** Ends the run with the reason of each `skip(reason)`, since the summary only counts them. */
export const leftOutReporter: Reporter = {
  onTestRunEnd(modules: readonly TestModule[]) {
    for (const { children, relativeModuleId } of modules) {
      const notes = [...children.allTests()].flatMap((test) => {
        const result = test.result();
        return (result.state === 'skipped' && result.note) || [];
      });
      if (notes.length > 0)
        console.warn(`Left out ${notes.length} tests of ${relativeModuleId}.\n${[...new Set(notes)].join('\n')}\n`);
    }
  },
};
