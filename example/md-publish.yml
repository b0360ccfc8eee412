title: The Margin
description: Notes on writing for the web, published from a folder of Markdown.
footer: The example blog of md-publish. Its text and pictures are under the MIT licence.
css: styles/landing.css
author: The editors
taxonomies: [series, authors]
backlinks: true
social-cards: true
podcasts:
  Podcast:
    title: The Margin, aloud
    description: Very short recordings from the example blog.
    image: podcast.png
    category: Technology
    explicit: false
