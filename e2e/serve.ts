import path from 'node:path';
import { startStudio } from '../src/cli/server/server';

// The command's own server, on the folder and the port that the tests were given.
const [site = '', port] = process.argv.slice(2);
await startStudio({ site: path.resolve(site), port: Number(port) });
