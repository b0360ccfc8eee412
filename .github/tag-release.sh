#!/usr/bin/env bash
# Tags this commit with the version in package.json, and moves the major tag that workflows use, such as v1.
set -euo pipefail

version=$(node -p "require('./package.json').version")
if [[ $(node dist/cli.js --version) != "$version" ]]; then
  echo "dist/ is not of version $version. Run npm run bundle and commit the result." >&2
  exit 1
fi

named=$(node -p "require('./package.json').repository.replace('github:', '')")
if [[ $named != "$GITHUB_REPOSITORY" ]]; then
  echo "The docs and init name $named. Run npm run set-repository -- $GITHUB_REPOSITORY and commit the result." >&2
  exit 1
fi

# Without a plus, git refuses to move a version that is already out, and --atomic then leaves the major tag alone.
refs=("HEAD:refs/tags/v$version")
[[ $version == *-* ]] || refs+=("+HEAD:refs/tags/v${version%%.*}")
if ! said=$(git push --atomic origin "${refs[@]}" 2>&1); then
  echo "$said" >&2
  if [[ $said == *'refusing to allow'*workflow* ]]; then
    echo 'The token may not tag a commit whose workflows differ from those of every branch. Nothing was tagged.' \
      'Start Release again on the newest commit, or set the secret RELEASE_TOKEN: see CONTRIBUTING.md.' >&2
  fi
  exit 1
fi
echo "tag=v$version" >> "$GITHUB_OUTPUT"
