import * as events from './events';
import * as view from './view';

/**
 * All that the page can ask, in groups. Each exported function of a group is a query: it takes and gives plain data, and
 * its arguments carry all that it needs, so that a fresh worker can take over at any time. The groups that the first
 * event does not need are loaded when they are first asked.
 */
export const QUERIES = {
  view: async () => view,
  events: async () => events,
  buffers: () => import('./buffers'),
  compare: () => import('./compare'),
  early: () => import('./early'),
  editing: () => import('./editing'),
  environments: () => import('./environments'),
  examples: () => import('./examples'),
  export: () => import('./export'),
  files: () => import('./files'),
  forecast: () => import('./forecast'),
  language: () => import('./language'),
  learn: () => import('./learn'),
  matrix: () => import('./matrix'),
  opening: () => import('./opening'),
  paste: () => import('./paste'),
  pins: () => import('./pins'),
  practice: () => import('./practice'),
  problems: () => import('./problems'),
  project: () => import('./project'),
  replay: () => import('./replay'),
  runTrouble: () => import('./run-trouble'),
  scenario: () => import('./scenario'),
  schema: () => import('./schema'),
  share: () => import('./share'),
  startUp: () => import('./start-up'),
  why: () => import('./why'),
  workspaces: () => import('./workspaces'),
};
