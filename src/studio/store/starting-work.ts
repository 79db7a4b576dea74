import type { Step } from '../../engine/scenario';
import { UTF_8 } from './document';
import text from './example.config?raw';
import type { Work } from './work';

const log = (level: string, logger: string, message: string): Step => ({ log: { logger, level, message } });

/** The first visit shows this work. */
export const EXAMPLE: Work = {
  file: { name: 'log4net.config', text, encoding: UTF_8 },
  scenario: {
    version: 1,
    steps: [
      log('INFO', 'Shop', 'ping'),
      log('DEBUG', 'Shop.Data', 'SELECT * FROM Stock'),
      log('INFO', 'Shop.Orders', 'Order 17 placed'),
      log('INFO', 'Billing', 'Invoice queued'),
      log('ERROR', 'Shop.Orders', 'Card declined'),
    ],
  },
  selection: { subject: { appender: 'AppFile', nth: 0 }, event: 2 },
};

export const BLANK: Work = {
  file: {
    name: 'log4net.config',
    text: '<?xml version="1.0" encoding="utf-8"?>\n<log4net>\n  <root>\n    <level value="DEBUG" />\n  </root>\n</log4net>\n',
    encoding: UTF_8,
  },
  scenario: { version: 1, steps: [] },
};
