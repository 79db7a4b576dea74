import { hasBehaviour, rowOf } from '../../catalog/behaviours/behaviours';
import { values } from '../../catalog/types/builders';
import { boundedFile, consoleAppender, dailyFile, databaseTable, mail, PROVIDERS } from './appenders';
import type { Purpose, PurposeId, Question } from './purpose';

const file = (path: string): Question => ({ name: 'file', label: 'File', default: path });

const FROM_LEVEL: Question = {
  name: 'level',
  label: 'From level',
  default: 'ERROR',
  options: ['WARN', 'ERROR', 'FATAL'],
};

const UP_TO_WARN = { name: 'filter', type: 'log4net.Filter.LevelRangeFilter', children: values({ levelMax: 'WARN' }) };

/** The purposes, in the order in which they are offered. */
export const PURPOSES: Readonly<Record<PurposeId, Purpose>> = {
  'daily-file': {
    title: 'A daily file',
    help: 'Starts a new file each day. log4net never deletes earlier days, so leave that to a scheduled job.',
    keywords: 'date rolling rotate',
    questions: [
      file('logs/app.log'),
      { name: 'size', label: 'Split a day at', default: 'Never', options: ['Never', '10MB', '100MB', '1GB'] },
    ],
    parts: (answer) => ({
      appenders: [dailyFile('DailyFile', answer('file'), answer('size') === 'Never' ? undefined : answer('size'))],
    }),
  },
  'bounded-file': {
    title: 'A file of bounded size',
    help: 'Rolls by size and keeps five backups, so the log takes about six times this size at most.',
    keywords: 'disk limit rolling rotate',
    questions: [
      file('logs/app.log'),
      { name: 'size', label: 'Size of each file', default: '10MB', options: ['1MB', '10MB', '100MB', '1GB'] },
    ],
    parts: (answer) => ({ appenders: [boundedFile('AppFile', answer('file'), answer('size'))] }),
  },
  'error-file': {
    title: 'Errors to their own file',
    help: 'Copies the errors that reach root, with their exceptions, to a file of bounded size.',
    keywords: 'separate warnings',
    questions: [file('logs/errors.log'), FROM_LEVEL],
    parts: (answer) => ({
      appenders: [boundedFile('ErrorFile', answer('file'), '10MB', ...values({ threshold: answer('level') }))],
    }),
  },
  mail: {
    title: 'Mail on an error',
    help: 'Sends one e-mail for each such event, through the SMTP server on localhost. Name another in the Inspector.',
    keywords: 'alert notify fatal',
    questions: [{ name: 'to', label: 'To', default: 'ops@example.com' }, FROM_LEVEL],
    parts: (answer) => {
      const subject = answer('level') === 'WARN' ? 'A warning or an error was logged' : 'An error was logged';
      return { appenders: [mail(answer('to'), subject, values({ bufferSize: '1', threshold: answer('level') }))] };
    },
  },
  console: {
    title: 'A console for a container',
    help: 'Writes plain lines with UTC times, for Docker, Kubernetes or a terminal.',
    keywords: 'stdout stderr',
    questions: [{ name: 'errors', label: 'Errors go to', default: 'stdout', options: ['stdout', 'stderr'] }],
    parts: (answer) => ({
      appenders:
        answer('errors') === 'stdout'
          ? [consoleAppender('Console')]
          : [
              consoleAppender('Console', UP_TO_WARN),
              consoleAppender('ErrorConsole', ...values({ target: 'Console.Error', threshold: 'ERROR' })),
            ],
    }),
  },
  database: {
    title: 'A database table',
    help: 'Inserts a row for each event. Create the table Log (LoggedAt, Level, Logger, Message, Exception) yourself, and give the application its ADO.NET provider.',
    keywords: `db ${Object.keys(PROVIDERS).join(' ')}`,
    questions: [
      { name: 'provider', label: 'Database', default: 'SQL Server', options: Object.keys(PROVIDERS) },
      { name: 'connection', label: 'Connection string', default: '', placeholder: 'A database on the same machine' },
    ],
    lacks: (target) =>
      hasBehaviour(target, 'preparesWithParameters')
        ? undefined
        : {
            PostgreSQL: `PostgreSQL needs log4net ${rowOf('preparesWithParameters').since} or later: it refuses the command as this release prepares it.`,
          },
    parts: (answer, { runtime }) => ({
      appenders: [
        databaseTable(PROVIDERS[answer('provider') as keyof typeof PROVIDERS], answer('connection'), runtime),
      ],
    }),
  },
  silence: {
    title: 'Silence a library',
    help: 'Raises the level of a namespace, and of the loggers below it that have no level of their own.',
    keywords: 'quiet mute noisy noise',
    questions: [
      {
        name: 'logger',
        label: 'Namespace',
        default: 'NHibernate',
        suggestions: ['NHibernate', 'Microsoft', 'System.Net.Http', 'Quartz', 'Hangfire'],
      },
      { name: 'keep', label: 'Keep from level', default: 'WARN', options: ['WARN', 'ERROR', 'FATAL', 'OFF'] },
    ],
    parts: (answer) => ({ appenders: [], logger: { name: answer('logger'), level: answer('keep'), isApart: false } }),
  },
  audit: {
    title: 'An audit trail',
    help: 'One logger writes to a daily file of its own. It is not additive, so its events stay out of the other logs.',
    keywords: 'additivity separate security',
    questions: [{ name: 'logger', label: 'Logger', default: 'Audit' }, file('logs/audit.log')],
    parts: (answer) => ({
      appenders: [dailyFile('AuditFile', answer('file'))],
      logger: { name: answer('logger'), level: 'INFO', isApart: true },
    }),
  },
};
