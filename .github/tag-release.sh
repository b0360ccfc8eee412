#!/usr/bin/env bash
# Tags this commit with the version in package.json, and moves the major tag that workflows use, such as v1.
set -euo pipefail

version=$(node -p "require('./package.json').version")
if [[ $(node dist/cli.js --version) != "$version" ]]; then
  echo "dist/ is not of version $version. Run npm run bundle and commit the result." >&2
  exit 1
fi

# Without a plus, git refuses to move a version that is already out, and --atomic then leaves the major tag alone.
refs=("HEAD:refs/tags/v$version")
[[ $version == *-* ]] || refs+=("+HEAD:refs/tags/v${version%%.*}")
git push --atomic origin "${refs[@]}"
echo "tag=v$version" >> "$GITHUB_OUTPUT"
