// Serves the page from its source, with hot reload. Arguments go to Vite, as in `npm run dev -- --port 3000`.
import { pathToFileURL } from 'node:url';
import { ensureDependencies } from './dependencies.js';
import { toolScript } from './tools.js';

ensureDependencies();
await import(pathToFileURL(toolScript('vite')).href);
