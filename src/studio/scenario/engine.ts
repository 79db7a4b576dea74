import type * as ScenarioFeature from '../../worker/features/scenario';
import { feature } from '../../worker/web-client';

export const scenarioEngine = feature<typeof ScenarioFeature>('scenario');
