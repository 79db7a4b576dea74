/** Names that configs and scenarios share, so that the two often meet. */
export const LOGGERS = ['Shop', 'Shop.Api', 'Shop.Api.Orders', 'Shop.Db', 'Shopping', 'shop', 'Mail', 'Mail.Out.Smtp'];

const COMMON_LEVELS = ['DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];
export const EVENT_LEVELS = [...COMMON_LEVELS, ...COMMON_LEVELS, ...COMMON_LEVELS, 'TRACE', 'FINE', 'NOTICE', 'ALERT'];
export const CONFIG_LEVELS = [...EVENT_LEVELS, 'ALL', 'ALL', 'OFF', 'info', 'Warn'];

export const MESSAGES = [
  'order placed',
  'Order 17 failed',
  'ping',
  'cache miss: user ada',
  'café 订单 😀',
  'two\nlines',
  '<b>"a" & b</b>',
  '100%',
  '',
];

export const PROPERTY_KEYS = ['user', 'tenant'];
export const PROPERTY_VALUES = ['ada', 'bob', 'eu-west', ''];
export const EXCEPTION_TYPES = ['System.Exception', 'System.InvalidOperationException', 'System.FormatException'];
