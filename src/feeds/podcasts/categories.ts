import { nearest } from '../../diagnostics/suggest.ts';

/** Apple's categories, each with its subcategories. Other directories use them too. */
const lists = {
  Arts: 'Books, Design, Fashion & Beauty, Food, Performing Arts, Visual Arts',
  Business: 'Careers, Entrepreneurship, Investing, Management, Marketing, Non-Profit',
  Comedy: 'Comedy Interviews, Improv, Stand-Up',
  Education: 'Courses, How To, Language Learning, Self-Improvement',
  Fiction: 'Comedy Fiction, Drama, Science Fiction',
  Government: '',
  'Health & Fitness': 'Alternative Health, Fitness, Medicine, Mental Health, Nutrition, Sexuality',
  History: '',
  'Kids & Family': 'Education for Kids, Parenting, Pets & Animals, Stories for Kids',
  Leisure: 'Animation & Manga, Automotive, Aviation, Crafts, Games, Hobbies, Home & Garden, Video Games',
  Music: 'Music Commentary, Music History, Music Interviews',
  News: 'Business News, Daily News, Entertainment News, News Commentary, Politics, Sports News, Tech News',
  'Religion & Spirituality': 'Buddhism, Christianity, Hinduism, Islam, Judaism, Religion, Spirituality',
  Science:
    'Astronomy, Chemistry, Earth Sciences, Life Sciences, Mathematics, Natural Sciences, Nature, Physics, Social Sciences',
  'Society & Culture': 'Documentary, Personal Journals, Philosophy, Places & Travel, Relationships',
  Sports:
    'Baseball, Basketball, Cricket, Fantasy Sports, Football, Golf, Hockey, Rugby, Running, Soccer, Swimming, Tennis, Volleyball, Wilderness, Wrestling',
  Technology: '',
  'True Crime': '',
  'TV & Film': 'After Shows, Film History, Film Interviews, Film Reviews, TV Reviews',
};

/** A category, and perhaps one of its subcategories. */
export type Category = readonly string[];

const known = Object.entries(lists).flatMap(([main, list]): Category[] => [
  [main],
  ...(list.match(/\w[^,]+/g) ?? []).map((name) => [main, name]),
]);

/** Reads `Arts`, `Books` or `Arts > Books`. One that is not known stays as typed, since Apple may have added it. */
export function readCategory(typed: string): { category: Category; suggestion?: string; isKnown: boolean } {
  const parts = typed.split(/\s*[>/]\s*/);
  const fold = (name: string): string => name.toLowerCase().replace(' and ', ' & ');
  const found = known.find((category) => fold(category.slice(-parts.length).join('>')) === fold(parts.join('>')));
  if (found) return { category: found, isKnown: true };
  const names = known.map((category) => category.at(-1)!);
  return { category: parts.slice(0, 2), suggestion: nearest(parts.at(-1)!, names), isKnown: false };
}
