version: 2
updates:
  # Most libraries are bundled into dist/, so an update passes CI only after `npm run bundle`.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    groups:
      compatible:
        update-types: [minor, patch]
    ignore:
      # typescript-eslint and ncc need TypeScript 5, and the types follow the oldest Node that the CLI runs on.
      - dependency-name: typescript
        update-types: [version-update:semver-major]
      - dependency-name: '@types/node'
        update-types: [version-update:semver-major]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
