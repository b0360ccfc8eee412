#!/usr/bin/env bash
# Publishes the CLI's package to npm, if the repository has a token for that.
set -euo pipefail

if [[ -z ${NODE_AUTH_TOKEN:-} ]]; then
  echo '::notice::The package is not published to npm, because the secret NPM_TOKEN is not set.'
  exit 0
fi

# A pre-release must not become what a plain "npm install" gets.
tag=latest
[[ $(node -p "require('./package.json').version") != *-* ]] || tag=next
npm publish --access public --ignore-scripts --tag "$tag"
