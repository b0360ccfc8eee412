import { run } from '../support/bundle.js';

const script = `
import feedparser, json, sys

def read(file):
    with open(file, 'rb') as stream:
        feed = feedparser.parse(stream.read(), sanitize_html=False, resolve_relative_uris=False)
    entries = [
        {
            'id': entry.id,
            'title': entry.title,
            'terms': [tag.term for tag in entry.get('tags', [])],
            'html': entry.content[0].value if 'content' in entry else '',
            'enclosures': entry.get('enclosures', []),
            'duration': entry.get('itunes_duration'),
            'isDated': entry.published_parsed is not None,
        }
        for entry in feed.entries
    ]
    show = {
        'title': feed.feed.get('title'),
        'image': feed.feed.get('image', {}).get('href'),
        'terms': [tag.term for tag in feed.feed.get('tags', [])],
    }
    return {'file': file, 'show': show, 'error': str(feed.get('bozo_exception', '')), 'version': feed.version, 'entries': entries}

json.dump([read(file) for file in json.load(sys.stdin)], sys.stdout)
`;

/** What Debian's feedparser reads from each of some files in a folder. */
export async function feedparser(cwd, files) {
  const { status, stdout, stderr } = await run('/usr/bin/python3', ['-c', script], {
    cwd,
    input: JSON.stringify(files),
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** What xmllint has against some files in a folder, which is nothing if they are well-formed. */
export async function xmllint(cwd, files) {
  const { status, stderr } = await run('xmllint', ['--noout', '--nonet', ...files], { cwd });
  return status === 0 ? stderr : stderr || `xmllint ended with ${status}`;
}
