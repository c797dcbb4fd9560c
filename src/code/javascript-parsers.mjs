// One module, so that the bundle holds acorn once. system/lazy-packages.ts loads it.
export { tsPlugin } from '@sveltejs/acorn-typescript';
export { Parser } from 'acorn';
export { LooseParser } from 'acorn-loose';
