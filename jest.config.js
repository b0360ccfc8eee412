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

export default {
  testTimeout: 120_000,
  maxWorkers: '100%',
  workerIdleMemoryLimit: '1500MB',
  // A worker that holds a large heap can take more than the default half second to exit.
  workerGracefulExitTimeout: 10_000,
  projects: [
    // Needs only Node and git.
    { ...shared, displayName: 'main', testPathIgnorePatterns: ['/test/outside/'] },
    // Needs Chromium, feedparser, xmllint and newsboat.
    { ...shared, displayName: 'outside', testMatch: ['**/test/outside/**/*.test.js'] },
  ],
};
