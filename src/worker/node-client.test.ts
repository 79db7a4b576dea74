import { expect, it } from 'vitest';
import { askThread } from './node-client';
import { StalledError } from './watchdog';

const thread = (body) =>
  new URL(
    `data:text/javascript,${encodeURIComponent(`
      import { parentPort, workerData } from 'node:worker_threads';
      const { request, beats } = workerData;
      ${body}`)}`,
  );

it('ends a thread that falls silent, with the reason that it gave', async () => {
  const script = thread(`parentPort.postMessage({ patience: 200, complaint: request }); for (;;);`);
  await expect(askThread(script, 'Stuck.')).rejects.toEqual(new StalledError('Stuck.'));
});

it('lets a thread that beats outlast its patience', async () => {
  // The watchdog clears the counter each time it looks: fifteen looks are longer than the patience.
  const script = thread(`
    Atomics.add(beats, 0, 1);
    parentPort.postMessage({ patience: 1000, complaint: '' });
    for (let looks = 0; looks < 15; ) if (Atomics.exchange(beats, 0, 1) === 0) looks++;
    parentPort.postMessage({ answer: request + 1 });`);
  expect(await askThread(script, 1)).toBe(2);
});

it('reports a thread that throws, or ends without an answer', async () => {
  await expect(askThread(thread('throw new Error("Broken.")'), 0)).rejects.toThrow('Broken.');
  await expect(askThread(thread(''), 0)).rejects.toThrow('without an answer');
});
