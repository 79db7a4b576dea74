import { pathToFileURL } from 'node:url';
import { buildIfStale, commandScript } from './bundles.js';
import { ensureDependencies } from './dependencies.js';

ensureDependencies();
buildIfStale();
// npm moves to the project's root, but a config's path is relative to where it was typed.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(commandScript).href);
