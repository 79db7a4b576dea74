import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { notAvailableTextOf, type Host } from '../config/host';

/** The names that an event gets from its process, as far as the build of log4net can find them out. */
export interface Account {
  /** Undefined when asking for it throws. */
  user: string | undefined;
  identity: string;
  application: string;
  /** A buffer that does not fix the user name loses it. */
  isUserVolatile: boolean;
  /** Which events have the user name and the identity among their properties. */
  inProperties: 'all' | 'fixed' | 'none';
}

function inPropertiesOf(host: Host): Account['inProperties'] {
  if (hasBehaviour(host, 'alwaysAddsAccountProperties')) return 'all';
  return hasBehaviour(host, 'addsFixedAccountProperties') ? 'fixed' : 'none';
}

export function accountOf(host: Host): Account {
  const missing = hasBehaviour(host, 'eventsLackNames') ? notAvailableTextOf(host) : undefined;
  const throws = host.os !== 'windows' && hasBehaviour(host, 'eventsFailOnUserNameOffWindows');
  return {
    user: throws ? undefined : (missing ?? host.user),
    // Nobody is signed in during a scenario.
    identity: missing ?? '',
    application: missing ?? host.application,
    isUserVolatile: hasBehaviour(host, 'buffersDropUserName'),
    inProperties: inPropertiesOf(host),
  };
}
