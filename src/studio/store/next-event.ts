import { create } from 'zustand';
import type { Step } from '../../engine/scenario';

/** These are the labels of the details that the More sheet asks for. */
export const EVENT_DETAIL_LABELS = {
  thread: 'Thread',
  exceptionType: 'Exception type',
  exceptionMessage: 'Exception message',
  stackTrace: 'Stack trace',
  class: 'Class',
  method: 'Method',
  file: 'File',
  line: 'Line',
  properties: 'Thread properties',
  logicalProperties: 'Logical properties',
  globalProperties: 'Global properties',
  ndc: 'NDC',
  stacks: 'Thread stacks',
  logicalStacks: 'Logical stacks',
  objectType: 'Object type',
  object: 'Object value',
};

export type Detail = keyof typeof EVENT_DETAIL_LABELS;

export interface NextEvent {
  logger: string;
  level: string;
  message: string;
  details: Partial<Record<Detail, string>>;
}

/** The event that Fire adds, as it is typed. It is kept here because a narrow screen unmounts the Events pane. */
export const useNextEvent = create<NextEvent>(() => ({
  logger: 'Shop.Orders',
  level: 'INFO',
  message: 'Order 18 placed',
  details: {},
}));

export function changeNextEvent(change: Partial<NextEvent>): void {
  useNextEvent.setState(change);
}

export function setEventDetail(name: Detail, text: string): void {
  useNextEvent.setState(({ details }) => ({ details: { ...details, [name]: text } }));
}

/** Keeps the form in Events from offering a logger of the config that was open before. */
export function fitNextEventTo(steps: readonly Step[]): void {
  const loggers = steps.flatMap((step) => ('log' in step ? step.log.logger : []));
  if (loggers.includes(useNextEvent.getState().logger)) return;
  useNextEvent.setState({ logger: loggers.at(-1) ?? 'MyApp', message: 'Something happened' });
}
