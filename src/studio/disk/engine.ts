import { queries } from '../../worker/web-client';

export const engine = queries('files');
