name: md-publish
description: Turn a folder of Markdown into a blog with a feed for every category, and check every pull request.
branding:
  icon: rss
  color: orange

inputs:
  content:
    description: The Markdown folder. By default `content`, else the one of `_posts`, `posts` and `blog` that exists.
  output:
    description: The folder that the site is written to.
    default: _site
  config:
    description: The site's settings. By default `md-publish.yml`, if it exists.
  working-directory:
    description: The folder that holds the config, `static/`, `templates/` and `data/`. Other paths start from it.
    default: .
  site-url:
    description: >-
      The public URL, base path included. By default the config's `url`, else the address that GitHub Pages serves
      the site at.
  target:
    description: >-
      `branch` commits the site to a branch, `pages` deploys it to GitHub Pages, `artifact` uploads it, `build` only
      writes `output`, and `check` writes nothing.
    default: branch
  branch:
    description: The branch that the `branch` target commits to.
    default: gh-pages
  source-branch:
    description: >-
      The only branch that the `branch` and `pages` targets publish from. Any other branch is only checked. By default
      the repository's default branch.
  source-tags:
    description: Globs, one a line, for the tags that publish too, on their push or release. `v*` is a common choice.
  repository:
    description: Another repository for the `branch` target to commit to, as `owner/name`. It needs its own `token`.
  token:
    description: The token that publishes, lists a pull request's files and comments.
    default: ${{ github.token }}
  source-token:
    description: The token for the workflow's own repository. It is used only where `repository` names another.
    default: ${{ github.token }}
  keep:
    description: Globs, one a line, for files on the branch that stay although they are not built. `CNAME` always stays.
  allow-removal:
    description: >-
      Allows a publish that removes every post, or more than half of ten or more, and a first publish that loses a post,
      a feed or half the pages of the old site.
    default: 'false'
  previous:
    description: >-
      Where the last publish's ledger is read from: a folder, a URL or `none`. By default the live site, or for the
      `branch` target the branch, if that holds a site.
  strict:
    description: Makes warnings fail the run.
    default: 'false'
  drafts:
    description: Includes drafts and posts that are not yet due.
    default: 'false'
  comment:
    description: Keeps the job summary in one comment on the pull request. The job needs to write to pull requests.
    default: 'false'
  preview:
    description: >-
      On a pull request, `true` uploads one HTML file that shows the changed posts, `site` also writes the whole site to
      `output`, and `false` does neither. By default `true`, or `false` for the `check` target.
  artifact-name:
    description: The name of the uploaded artifact. By default `site`, or `github-pages` for the `pages` target.
  retention-days:
    description: >-
      How many days the artifact is kept. By default the repository's setting, or 1 for the `pages` target, or 7 for a
      preview.
  timeout:
    description: >-
      How many seconds to wait for GitHub Pages at each step. A deployment that takes longer is cancelled. Pages itself
      stops at 600.
    default: '600'

outputs:
  status:
    description: >-
      `published`, `unchanged`, `built` (the `build` and `artifact` targets) or `checked` (also when the content has
      errors). Empty if the run failed for another reason.
  url:
    description: The site's URL, with a last slash.
  path:
    description: The absolute path of the built site. Empty if none was written.
  commit:
    description: The commit on the branch that holds the site, for the `branch` target.
  artifact-id:
    description: The id of the uploaded artifact, for the `artifact` and `pages` targets.
  preview-url:
    description: The link to a pull request's preview. Empty if none was uploaded.
  posts:
    description: The number of posts in the site.
  errors:
    description: The number of errors in the content.
  warnings:
    description: The number of warnings about the content.
  new-posts:
    description: >-
      A JSON list of the posts that the last publish did not have, each with `source`, `url`, `title`, `date`,
      `categories` and `tags`. It is `[]` on a first run, and unless `status` is `published` or `built`.
  next-due:
    description: When the next scheduled post is due, in RFC 3339. Empty if there is none.
  report:
    description: The path of the JSON report.

runs:
  using: node24
  main: dist/index.js
