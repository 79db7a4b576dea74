import type * as Why from '../../worker/features/why';
import { feature } from '../../worker/web-client';

export const whyEngine = feature<typeof Why>('why');
