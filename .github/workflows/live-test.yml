# Publishes example/ to this repository's GitHub Pages with each target, and checks what is served.
# CONTRIBUTING.md says what it needs and how to read the result.
name: Live test
on: workflow_dispatch
permissions:
  contents: read
concurrency: live-test
env:
  # A file that is new in each run, so that an old site cannot pass.
  MARK: example/static/live-test.txt
jobs:
  choose:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      pages: read
    outputs:
      source: ${{ steps.source.outputs.source }}
    steps:
      - name: Test both sources with a token that can switch between them, and else the one that is set
        id: source
        env:
          GH_TOKEN: ${{ github.token }}
          CAN_SWITCH: ${{ secrets.PAGES_ADMIN_TOKEN != '' }}
        run: |
          if ! source=$(gh api "repos/$GITHUB_REPOSITORY/pages" --jq .build_type); then
            echo "::error::Switch Pages on first: $GITHUB_SERVER_URL/$GITHUB_REPOSITORY/settings/pages"
            exit 1
          fi
          if [ "$CAN_SWITCH" = true ]; then
            source=both
          else
            echo '::notice::Only the Source that Pages is set to is tested. Change it and run this again, or set the secret PAGES_ADMIN_TOKEN.'
          fi
          echo "source=$source" >> "$GITHUB_OUTPUT"

  artifact:
    needs: choose
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
        with: { working-directory: example, target: check, strict: true }
      - uses: ./
        id: build
        with: { working-directory: example, target: build, previous: none }
      - run: cp -r "$SITE" "$RUNNER_TEMP/built"
        env:
          SITE: ${{ steps.build.outputs.path }}
      - uses: ./
        with: { working-directory: example, target: artifact, previous: none, retention-days: 1 }
      - uses: actions/download-artifact@v8
        with:
          name: site
          path: ${{ runner.temp }}/downloaded
      - name: The artifact holds the built site
        run: diff -r --exclude=.md-publish-files "$RUNNER_TEMP/built" "$RUNNER_TEMP/downloaded"

  pages:
    needs: choose
    if: needs.choose.outputs.source != 'legacy'
    runs-on: ubuntu-latest
    timeout-minutes: 40
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.site.outputs.url }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - if: needs.choose.outputs.source == 'both'
        env:
          GH_TOKEN: ${{ secrets.PAGES_ADMIN_TOKEN }}
        run: gh api -X PUT "repos/$GITHUB_REPOSITORY/pages" -f build_type=workflow
      - run: mkdir -p "${MARK%/*}" && echo "pages $GITHUB_RUN_ID $GITHUB_RUN_ATTEMPT" > "$MARK"
      - uses: ./
        id: site
        with: { working-directory: example, target: pages }
      - name: The site is live
        env:
          SITE: ${{ steps.site.outputs.path }}
          URL: ${{ steps.site.outputs.url }}
        run: node scripts/check-live.js "$SITE" "$URL"

  # With the permissions of the workflow that users are given, which cannot ask for a build.
  branch:
    needs: [choose, pages]
    if: ${{ !cancelled() && needs.choose.result == 'success' && needs.choose.outputs.source != 'workflow' }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      pages: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - if: needs.choose.outputs.source == 'both'
        env:
          GH_TOKEN: ${{ secrets.PAGES_ADMIN_TOKEN }}
        run: gh api -X PUT "repos/$GITHUB_REPOSITORY/pages" -f build_type=legacy -f 'source[branch]=gh-pages' -f 'source[path]=/'
      - run: mkdir -p "${MARK%/*}" && echo "push $GITHUB_RUN_ID $GITHUB_RUN_ATTEMPT" > "$MARK"
      - uses: ./
        id: site
        with: { working-directory: example }
      - name: The push alone starts a build, and the site is live
        env:
          SITE: ${{ steps.site.outputs.path }}
          URL: ${{ steps.site.outputs.url }}
        run: node scripts/check-live.js "$SITE" "$URL"

  branch-with-pages-write:
    needs: branch
    if: ${{ !cancelled() && needs.branch.result != 'skipped' }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      pages: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: mkdir -p "${MARK%/*}" && echo "request $GITHUB_RUN_ID $GITHUB_RUN_ATTEMPT" > "$MARK"
      - uses: ./
        id: site
        with: { working-directory: example }
      - name: The site is live
        env:
          SITE: ${{ steps.site.outputs.path }}
          URL: ${{ steps.site.outputs.url }}
        run: node scripts/check-live.js "$SITE" "$URL"
