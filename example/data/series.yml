From file to feed: Three steps in the life of a post.
