import { create } from 'zustand';
import type { Load } from '../../analysis/forecast/load';
import { useDocument } from '../state/document';

/** Without a `mix`, that of the events is used. */
export type ForecastInputs = Omit<Load, 'mix'> & Partial<Pick<Load, 'mix'>>;

export const useForecastLoad = create<ForecastInputs>(() => ({
  perSecond: 10,
  messageSize: 80,
  period: 30 * 86_400_000,
}));

export function setForecastLoad(partial: Partial<Load>): void {
  useForecastLoad.setState(partial);
}

// Another config has other loggers.
useDocument.subscribe((now, before) => now.opened !== before.opened && setForecastLoad({ mix: undefined }));
