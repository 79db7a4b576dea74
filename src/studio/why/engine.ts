import { queries } from '../../worker/web-client';

export const whyEngine = queries('why');
