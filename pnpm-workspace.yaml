# These ship their programs in platform packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - '@anthropic-ai/claude-code'
  - esbuild
