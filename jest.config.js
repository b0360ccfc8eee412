const shared = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      { jsc: { target: 'es2022', parser: { syntax: 'typescript' }, experimental: { keepImportAttributes: true } } },
    ],
  },
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
};

/** Races, faults and whole real blogs, which take a third of all the time. */
const long = [
  'e2e/action-corpus',
  'e2e/action-faults',
  'e2e/action-order',
  'e2e/real-blogs',
  'markdown/parsers-on-real-blogs',
];

export default {
  testTimeout: 120_000,
  maxWorkers: '100%',
  workerIdleMemoryLimit: '1500MB',
  // A worker that holds a large heap can take more than the default half second to exit.
  workerGracefulExitTimeout: 10_000,
  projects: [
    // These two need only Node and git.
    {
      ...shared,
      displayName: 'main',
      testPathIgnorePatterns: ['/test/outside/', ...long.map((name) => `/test/${name}.test.js`)],
    },
    { ...shared, displayName: 'long', testMatch: long.map((name) => `**/test/${name}.test.js`) },
    // Needs Chromium, feed readers and other generators.
    { ...shared, displayName: 'outside', testMatch: ['**/test/outside/**/*.test.js'] },
  ],
};
