editors:
  name: The editors
  description: The desk that writes about Markdown, feeds and publishing.
  image: /authors/editors.svg
  links:
    About this blog: /pages/about/
pictures:
  name: The picture desk
  description: The desk that draws the patterns and diagrams.
  image: /authors/pictures.svg
