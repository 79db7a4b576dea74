import type { ApplicationConfig } from '../../config/application-config';
import type { Configuration } from '../../config/model';
import type { XmlElement } from '../../xml/tree';
import type { Deployment } from './deployment';
import type { Finding, Read } from './model';

/** Everything that the findings about a start-up are drawn from. */
export interface StartUpFacts extends Deployment {
  text: string;
  configuration: Configuration;
  config: ApplicationConfig;
  reads: Read[];
  /** Where the open file is once deployed. */
  openPath: string;
}

/** A finding that still points to its element, before that is turned into a line and a column. */
export interface ElementFinding extends Omit<Finding, 'place'> {
  element?: XmlElement;
}

function findingMaker(
  severity: Finding['severity'],
): (code: string, text: string, element?: XmlElement) => ElementFinding {
  return (code, text, element) => ({ code, severity, text, element });
}

export const error = findingMaker('error');
export const warning = findingMaker('warning');
export const note = findingMaker('note');
