# Releases the version in package.json. Run it by hand, on the default branch.
name: Release
on: workflow_dispatch
permissions:
  contents: read
concurrency: release
jobs:
  ci:
    if: github.ref_name == github.event.repository.default_branch
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          # The workflow's own token cannot push the tag if a workflow file has changed since this run started.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      # CI has shown that dist/ is what the source builds. Nothing is installed in this job, which can write.
      - name: Tag the version and move its major tag
        id: tag
        run: bash .github/tag-release.sh
      - name: Publish the release with the CLI's package
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ steps.tag.outputs.tag }}
          PRERELEASE: ${{ contains(steps.tag.outputs.tag, '-') }}
        run: gh release create "$TAG" "$(npm pack --silent)" --verify-tag --generate-notes --prerelease="$PRERELEASE"

  # A job of its own, so that it can be run again without the tag, and cannot write to the repository.
  npm:
    needs: release
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          registry-url: https://registry.npmjs.org
      - run: bash .github/publish-package.sh
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
