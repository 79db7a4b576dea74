import { packLink, type SharedWorkspace } from '../../formats/link';
import { prepareShare, type Omission, type ShareOptions } from '../../formats/sharing';

export { unpackLink } from '../../formats/link';

export interface Link {
  fragment: string;
  /** The config as the reader will get it. */
  text: string;
  omitted: Omission[];
}

export function makeLink(whole: SharedWorkspace, options: ShareOptions): Link {
  const { shared, omitted } = prepareShare(whole, options);
  return { fragment: packLink(shared), text: shared.text, omitted };
}
