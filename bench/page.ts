import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { holdBackLazyScripts } from '../e2e/first-download';
import { button, importScenario, openConfig, peakOfTab, withPage } from './browser';
import { besideRelease, type Build } from './built';
import { configOf, MILLION, scenarioOf, TYPING_MARK } from './inputs';
import { megabytes, milliseconds, percentile, seconds, withRatio, type Row } from './report';

const WARM_UP = 10;
const KEYS = 40;
const KEY_GAP = 100;

/** Runs in the page: the time from the next key until the frame that shows `text` in the output has been drawn. */
function timeKey(text: string): { time: Promise<number> } {
  const output = document.querySelector('.output') ?? document.body;
  let pressed = NaN;
  addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), { capture: true, once: true });
  const time = new Promise<number>((resolve, reject) => {
    setTimeout(() => reject(new Error(`The output never showed "${text}".`)), 15_000);
    const changes = new MutationObserver(() => {
      if (!output.textContent.includes(text)) return;
      changes.disconnect();
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - pressed);
        port2.postMessage(null);
      });
    });
    changes.observe(output, { subtree: true, childList: true, characterData: true });
  });
  return { time };
}

/** Runs in the page. The list fills with the length of each task over 50 ms. */
function watchLongTasks(): number[] {
  const lengths: number[] = [];
  const tasks = new PerformanceObserver((list) => lengths.push(...list.getEntries().map(({ duration }) => duration)));
  tasks.observe({ type: 'longtask' });
  return lengths;
}

/** Types a letter into the console's pattern and deletes it, in turn. */
async function typeKeys(page: Page, count: number): Promise<number[]> {
  const times: number[] = [];
  for (let key = 0; key < count; key++) {
    const timing = await page.evaluateHandle(timeKey, `${TYPING_MARK}${key % 2 ? '' : 'x'} `);
    await page.keyboard.press(key % 2 ? 'Backspace' : 'x');
    times.push(await timing.evaluate(({ time }) => time));
    await page.waitForTimeout(KEY_GAP);
  }
  return times;
}

function timeTyping(build: Build, lines: number, events: number): Promise<{ times: number[]; longTasks: number[] }> {
  return withPage(async (page, address) => {
    await openConfig(page, address, configOf(lines));
    await importScenario(page, scenarioOf(lines, events));
    await page.locator('.output', { hasText: 'placed' }).waitFor();
    await page.locator('.monaco-editor').first().click();
    await page.keyboard.press('ControlOrMeta+f');
    await page.keyboard.insertText(TYPING_MARK);
    await page.locator('.currentFindMatch').waitFor();
    await page.keyboard.press('Escape');
    await page.keyboard.press('ArrowRight');
    await typeKeys(page, WARM_UP);
    const watch = await page.evaluateHandle(watchLongTasks);
    const times = await typeKeys(page, KEYS);
    return { times, longTasks: await watch.jsonValue() };
  }, build);
}

async function typingAt(lines: number, events: number, target: string): Promise<Row> {
  const { now, release } = await besideRelease((build) => timeTyping(build, lines, events));
  const at = (share: number): string =>
    withRatio(milliseconds, percentile(now.times, share), release && percentile(release.times, share));
  const long = now.longTasks;
  const tasks =
    long.length > 0 ? `${long.length} tasks over 50 ms, at most ${Math.max(...long)}` : 'no task over 50 ms';
  return {
    measure: `Key to output, ${lines.toLocaleString('en')} lines and ${events.toLocaleString('en')} events`,
    target,
    figure: `median ${at(0.5)}, 95th percentile ${at(0.95)}; ${tasks}`,
  };
}

export async function typing(): Promise<Row[]> {
  return [await typingAt(300, 1000, '20 and 33 ms'), await typingAt(3000, 10_000, '50 and 80 ms')];
}

function bytesBeforeFirstEvent(build: Build): Promise<number> {
  return withPage(async (page, address) => {
    const scripts = new Set<string>();
    await holdBackLazyScripts(page, address);
    page.on('requestfinished', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
    await page.goto(address, { waitUntil: 'commit' });
    await page.getByRole('textbox', { name: 'Message' }).fill('the first event');
    await button(page, 'Fire').click();
    await page.locator('.output', { hasText: 'the first event' }).waitFor();
    let total = 0;
    for (const script of [...scripts]) total += gzipSync(await (await fetch(script)).arrayBuffer()).length;
    return total;
  }, build);
}

export async function download(): Promise<Row[]> {
  const { now, release } = await besideRelease(bytesBeforeFirstEvent);
  const figure = withRatio((bytes) => `${(bytes / 1000).toFixed(1)} kB`, now, release);
  return [{ measure: 'JavaScript before the first event, gzipped', target: 'no more than the release', figure }];
}

/** Runs in the page: scrolls up by 60 px a frame, and gives the time between frames. */
async function scrollFrames(list: Element): Promise<number[]> {
  const gaps: number[] = [];
  list.scrollTop = list.scrollHeight;
  for (let before = await new Promise(requestAnimationFrame); gaps.length < 120;) {
    list.scrollTop -= 60;
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - before);
    before = now;
  }
  return gaps;
}

export function millionInPage(): Promise<Row[]> {
  return withPage(async (page, address) => {
    const browser = page.context().browser();
    await openConfig(page, address, MILLION.config);
    const before = await peakOfTab(browser);
    await importScenario(page, MILLION.scenario);
    const start = performance.now();
    await page.locator('.output', { hasText: 'order 1000000 placed' }).waitFor({ timeout: 120_000 });
    const time = performance.now() - start;
    const frames: string[] = [];
    for (const list of ['output', 'steps'])
      frames.push(`${list} ${percentile(await page.locator(`.${list}`).evaluate(scrollFrames), 0.95).toFixed(0)} ms`);
    const peak = await peakOfTab(browser);
    const memory = peak && before ? `${megabytes(peak)} (${megabytes(before)} before)` : 'memory is read only on Linux';
    return [
      {
        measure: 'A million events into rolling files, in the page',
        target: '500 MB',
        figure: `${memory}, ${seconds(time)}`,
      },
      { measure: 'A frame while scrolling them', target: '17 ms', figure: frames.join(', ') },
    ];
  });
}
