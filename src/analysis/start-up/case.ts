import type { Configuration } from '../../config/model';
import type { XmlElement } from '../../xml/tree';
import type { ApplicationConfig } from './application-config';
import type { Deployment } from './deployment';
import type { Finding, Read } from './model';

/** All that the findings are drawn from. */
export interface Case extends Deployment {
  configuration: Configuration;
  config: ApplicationConfig;
  reads: Read[];
  /** Where the open file is once deployed. */
  openPath: string;
}

export interface Remark extends Omit<Finding, 'place'> {
  element?: XmlElement;
}

const remark =
  (severity: Finding['severity']) =>
  (code: string, text: string, element?: XmlElement): Remark => ({ code, severity, text, element });

export const error = remark('error');
export const warning = remark('warning');
export const note = remark('note');
