import type { TypeInfo } from '../schema';
import {
  BOOLEAN,
  COMMON,
  ENCODING,
  integer,
  internal,
  patternLayout,
  sequence,
  setting,
  text,
  TEXT,
  values,
} from './builders';
import { APPENDER_SETTINGS, BUFFER_SETTINGS, SECURITY_CONTEXT } from './shared-settings';

const ENVELOPE = [
  setting('to', 'To', TEXT, 'Addresses, separated by commas.', COMMON),
  setting('from', 'From', TEXT, "The sender's address.", COMMON),
  setting('subject', 'Subject', TEXT, 'Plain text: converters are not replaced.', COMMON),
];

const ENVELOPE_STARTERS = values({ to: 'ops@example.com', from: 'app@example.com', subject: 'An error was logged' });
const EACH_ERROR = [...values({ bufferSize: '1', threshold: 'ERROR' }), patternLayout()];

export const MAIL_TYPES = [
  {
    name: 'log4net.Appender.SmtpAppender',
    label: 'E-mail',
    help: 'Sends batches of events by mail through an SMTP server.',
    role: 'appender',
    traits: ['needsLayout', 'buffers'],
    requires: 'hasFrameworkAppenders',
    settings: [
      ...ENVELOPE,
      setting('smtpHost', 'Server', TEXT, 'The name or address of the SMTP server.', COMMON),
      setting('port', 'Port', integer(), "The server's port.", { default: '25' }),
      setting('enableSsl', 'Use TLS', BOOLEAN, 'Encrypts the connection with STARTTLS.', {
        default: 'false',
        requires: 'hasMailCopiesAndSsl',
      }),
      setting(
        'authentication',
        'Authentication',
        sequence('None Basic Ntlm'),
        "Basic uses the user name and password; Ntlm the process's account.",
        {
          default: 'None',
        },
      ),
      setting('username', 'User name', TEXT, 'For Basic authentication.'),
      setting('password', 'Password', text('secret'), 'For Basic authentication.'),
      setting('cc', 'Cc', TEXT, 'Addresses that get a copy, separated by commas.', { requires: 'hasMailCopiesAndSsl' }),
      setting('bcc', 'Bcc', TEXT, 'Addresses that get a hidden copy, separated by commas.', {
        requires: 'hasMailCopiesAndSsl',
      }),
      setting('replyTo', 'Reply to', TEXT, 'The address for replies.', { requires: 'hasMailCopiesAndSsl' }),
      setting('priority', 'Priority', sequence('Normal Low High'), 'How mail programs flag the message.', {
        default: 'Normal',
        requires: 'hasMailPriority',
      }),
      setting('subjectEncoding', 'Subject encoding', ENCODING, 'The encoding of the subject.', {
        default: 'utf-8',
        requires: 'hasMailEncodings',
      }),
      setting('bodyEncoding', 'Body encoding', ENCODING, 'The encoding of the body.', {
        default: 'utf-8',
        requires: 'hasMailEncodings',
      }),
      setting(
        'maxBodySize',
        'Maximum body',
        integer({ min: 4096, unit: 'bytes' }),
        'A larger batch goes as several mails.',
        {
          default: '1048576',
          requires: 'limitsMailBody',
        },
      ),
      setting('sendTimeoutMillis', 'Send timeout', integer({ min: 1, unit: 'ms' }), 'How long one mail may take.', {
        default: '15000',
        requires: 'hasSmtpTimeout',
      }),
      internal('locationInfo', BOOLEAN, { requires: 'hasSmtpLocationInfo' }),
      ...BUFFER_SETTINGS,
      ...APPENDER_SETTINGS,
    ],
    starters: [...ENVELOPE_STARTERS, ...values({ smtpHost: 'localhost' }), ...EACH_ERROR],
  },
  {
    name: 'log4net.Appender.SmtpPickupDirAppender',
    label: 'E-mail by pickup folder',
    help: 'Leaves each batch of events as a mail file in a folder that a mail server watches.',
    role: 'appender',
    traits: ['needsLayout', 'buffers'],
    requiredSetting: 'pickupDir',
    settings: [
      ...ENVELOPE,
      setting('pickupDir', 'Folder', text('path'), 'It must exist: log4net does not create it.', COMMON),
      setting('fileExtension', 'File extension', TEXT, 'Added to the random name of each file.', {
        requires: 'hasPickupExtension',
      }),
      SECURITY_CONTEXT,
      ...BUFFER_SETTINGS,
      ...APPENDER_SETTINGS,
    ],
    starters: [...ENVELOPE_STARTERS, ...values({ pickupDir: '.' }), ...EACH_ERROR],
  },
] satisfies TypeInfo[];
