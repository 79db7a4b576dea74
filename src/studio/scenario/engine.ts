import { queries } from '../../worker/web-client';

export const scenarioEngine = queries('scenario');
