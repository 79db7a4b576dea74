import type * as DiskFeature from '../../worker/features/disk';
import { feature } from '../../worker/web-client';

export const engine = feature<typeof DiskFeature>('disk');
