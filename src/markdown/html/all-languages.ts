// A module of its own, so that the bundle keeps these 190 grammars in a file that most builds never load.
export { all } from 'lowlight';
