/** The copy of Mermaid that checks diagrams in a build, and draws them in the browser. */
export const mermaidFile = 'node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js';
