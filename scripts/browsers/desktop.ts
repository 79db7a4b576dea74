// Does with the X server's own mouse and keyboard what a driver cannot.
import { execFileSync } from 'node:child_process';
import { until, type Session, type Target } from './webdriver';

type Point = [x: number, y: number];

const STEPS = 8;

const xdotool = (...words: (string | number)[]): unknown => execFileSync('xdotool', words.map(String));

/** Where the page's corner is on the screen. Only an event of the real mouse tells that in every browser. */
async function cornerOf(session: Session): Promise<Point> {
  await session.run(`window.corner = undefined;
    addEventListener('mousemove', (e) => (window.corner = [e.screenX - e.clientX, e.screenY - e.clientY]), { once: true });`);
  return until('the mouse to reach the page', () => {
    xdotool('mousemove', 600, 400, 'sleep', 0.1, 'mousemove', 602, 402);
    return session.run<Point | null>('return window.corner');
  });
}

/** The pointer of a driver does not carry out a browser's own drag and drop. */
export async function drag(session: Session, from: Target, to: Target): Promise<void> {
  const [left, top] = await cornerOf(session);
  const middleOf = async (target: Target): Promise<Point> => {
    const script = `arguments[0].scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = arguments[0].getBoundingClientRect();
      return [x + width / 2, y + height / 2];`;
    const [x, y] = await session.run<Point>(script, await session.find(target));
    return [left + x, top + y];
  };
  await middleOf(from);
  const [endX, endY] = await middleOf(to);
  const [startX, startY] = await middleOf(from);
  const moveTo = (x: number, y: number): unknown => xdotool('mousemove', Math.round(x), Math.round(y), 'sleep', 0.2);
  moveTo(startX, startY);
  xdotool('mousedown', 1, 'sleep', 0.2);
  for (let step = 1; step <= STEPS; step++)
    moveTo(startX + ((endX - startX) * step) / STEPS, startY + ((endY - startY) * step) / STEPS);
  xdotool('sleep', 0.5, 'mouseup', 1);
}

/** Types a path into Firefox's dialog for a folder, and answers its question whether the page may read the files. */
export async function chooseFolder(session: Session, folder: string): Promise<void> {
  const dialog = await until('the dialog for a folder', async () =>
    String(xdotool('search', '--onlyvisible', '--name', 'Select Folder')).trim(),
  );
  xdotool('sleep', 2, 'mousemove', '--window', dialog, 300, 200, 'windowfocus', dialog, 'sleep', 0.5);
  xdotool('key', 'ctrl+l', 'sleep', 0.5, 'type', '--delay', 60, folder);
  xdotool('sleep', 1.5, 'key', 'Return');
  await until('the question about the folder', () => session.get('alert/text'));
  // Firefox ignores an answer that comes at once, and its driver then waits without end.
  xdotool('sleep', 3);
  await session.post('alert/accept');
}
