// A test's first run compiles for the DS, which takes longer than Vitest's 5 seconds.
export default { test: { testTimeout: 300_000 } };
