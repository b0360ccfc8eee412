Pictures: Galleries, drawings and diagrams.
Publishing: What happens between a push and a reader.
Writing: What plain text can say, in any script.
