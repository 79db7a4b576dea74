// A module of its own can be loaded late, so that the other commands do not start the catalog in their main thread.
export { schema } from '..';
