import type { Step } from '../../../engine/scenario';
import { useDocument, UTF_8 } from '../document';
import { usePage } from '../page';
import type { Work } from '../work';

export const CONFIG = '<log4net><root><level value="DEBUG" /></root></log4net>';

export function workWith(text = CONFIG, steps: Step[] = []): Work {
  return { file: { name: 'log4net.config', text, encoding: UTF_8 }, scenario: { version: 1, steps } };
}

export const logStep = (message: string): Step => ({ log: { logger: 'Shop', level: 'INFO', message } });

export const currentText = () => useDocument.getState().text;

export const currentToast = () => usePage.getState().toast;
