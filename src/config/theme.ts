import { listOf, type Shapes } from '../formats/collections.ts';
import { boolean, described, text } from '../formats/shapes.ts';
import { comments, type CommentSettings } from './comments.ts';
import { social } from './parts.ts';
import type { NavItem } from './settings.ts';
import * as value from './values.ts';

/** The keys of the config that set what the built-in theme shows. */
export interface ThemeSettings {
  readonly accent?: string;
  readonly logo?: string;
  readonly social: readonly NavItem[];
  readonly footer?: string;
  readonly editUrl?: string;
  readonly css: readonly string[];
  readonly head?: string;
  readonly comments?: CommentSettings;
  readonly backlinks?: boolean;
  readonly localTimes: boolean;
}

/** As in `theme/styles/colours.css`. */
export const defaultAccent = '#0b6a7a';

export const themeDefaults: ThemeSettings = { social: [], css: [], localTimes: true };

export const themeKeys: Shapes<ThemeSettings> = {
  accent: described(value.colour, 'The colour of links and highlights.'),
  logo: described(value.linkTarget, 'A picture beside the name of the site.'),
  social: described(social, 'Links to profiles elsewhere.'),
  footer: described(text, 'Markdown for the foot of every page.'),
  editUrl: described(
    value.webUrl,
    "Where to edit a post: the start of a URL, or one with `:path` for the post's file.",
  ),
  css: described(listOf(text, 'one path or a list'), 'Extra style sheets.'),
  head: described(text, 'HTML for the `<head>` of every page.'),
  comments: described(comments, 'Comments under each post, from giscus, utterances or Disqus.'),
  backlinks: described(boolean, 'Whether a post or page lists those that link to it.'),
  localTimes: described(boolean, "Whether the browser shows times in the reader's zone."),
};
