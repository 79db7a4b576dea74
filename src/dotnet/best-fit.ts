import recorded from './best-fit.recorded.json';

/** The look-alikes that .NET writes for characters that a code page lacks. The recording holds them as pairs. */
export function bestFits(codePage: number): ReadonlyMap<string, string> {
  const pairs = recorded.find(([page]) => page === String(codePage))?.[1] ?? '';
  return new Map(Array.from(pairs.matchAll(/([^])([^])/g), ([, lacking = '', written = '']) => [lacking, written]));
}
