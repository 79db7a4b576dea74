import { loadOrThrow } from '../../../engine/load';
import type { HostSettings } from '../../../engine/scenario';
import { appender, config, layout, set } from '../../../rules/testing/checking';
import { forecast, type AppenderForecast, type Load } from '../forecast';

/** With the pattern `%m%n` on Windows, each line has 100 bytes. */
const BUSY: Load = {
  perSecond: 1000,
  messageSize: 98,
  period: 30 * 86_400_000,
  mix: [{ logger: 'Shop', level: 'INFO', weight: 1 }],
};

export const rolling = (values: object, type = 'RollingFile', body = layout()): string =>
  config(appender('A', type, set({ file: 'a.log', ...values }) + body));

export function forecastsOf(text: string, load: Partial<Load> = {}, settings?: HostSettings): AppenderForecast[] {
  const { configuration, host } = loadOrThrow(text, settings);
  const work = forecast(configuration, host, { ...BUSY, ...load });
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function forecastOf(...input: Parameters<typeof forecastsOf>): AppenderForecast {
  const [first] = forecastsOf(...input);
  if (!first) throw new Error('The config has no appender to forecast.');
  return first;
}
