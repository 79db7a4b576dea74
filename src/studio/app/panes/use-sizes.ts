import { useState } from 'react';
import type { GroupProps, Layout } from 'react-resizable-panels';
import { recall, remember, type StorageKey } from '../../ui/web-storage';

function recallSizes(key: StorageKey, ids: string[]): Layout | undefined {
  const stored = new Map<string, unknown>(Object.entries(recall('localStorage', key) ?? {}));
  const sizes = ids.map((id): [string, number] => [id, Number(stored.get(id))]);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  return Math.abs(total - 100) < 1 && sizes.every(([, size]) => size >= 0) ? Object.fromEntries(sizes) : undefined;
}

/** Returns the props with which a group of panels keeps its sizes from one visit to the next. */
export function useSizes(ids: string[]): Pick<GroupProps, 'defaultLayout' | 'onLayoutChanged'> {
  const key: StorageKey = `sizes.${ids.join()}`;
  const [defaultLayout] = useState(() => recallSizes(key, ids));
  return { defaultLayout, onLayoutChanged: (layout) => remember('localStorage', key, JSON.stringify(layout)) };
}
