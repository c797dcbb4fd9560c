// Imported lazily by client.ts. Through this module the bundle puts the package in git.js, and not in a file of its own.
export { simpleGit } from 'simple-git';
