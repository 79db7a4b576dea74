import { useMemo } from 'react';
import type { GroupProps, Layout } from 'react-resizable-panels';
import { recall, remember, type StorageKey } from '../../ui/web-storage';

const keyOf = (ids: string[]): StorageKey => `sizes.${ids.join()}`;

function recallSizes(ids: string[]): Layout | undefined {
  const stored = new Map<string, unknown>(Object.entries(recall('localStorage', keyOf(ids)) ?? {}));
  const sizes = ids.map((id): [string, number] => [id, Number(stored.get(id))]);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  return Math.abs(total - 100) < 1 && sizes.every(([, size]) => size >= 0) ? Object.fromEntries(sizes) : undefined;
}

/** Returns the props with which a group of panels keeps its sizes from one visit to the next. */
export function useSizes(ids: string[]): Pick<GroupProps, 'defaultLayout' | 'onLayoutChanged'> {
  const joined = ids.join();
  const defaultLayout = useMemo(() => recallSizes(joined.split(',')), [joined]);
  const onLayoutChanged = (layout: Layout): void => {
    // While the view changes, the group may still report the panels of the last one.
    if (Object.keys(layout).length === ids.length) remember('localStorage', keyOf(ids), JSON.stringify(layout));
  };
  return { defaultLayout, onLayoutChanged };
}
