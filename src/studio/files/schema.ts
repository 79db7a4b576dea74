import { queries } from '../../worker/web-client';
import { useDocument } from '../state/document';
import { useScenario } from '../state/scenario';
import { messageOf, showError } from '../state/toast';
import { download } from './export';

export async function downloadSchema(): Promise<void> {
  try {
    const { text } = useDocument.getState();
    download('log4net.xsd', await queries('schema').schemaFor(text, useScenario.getState().host));
  } catch (error) {
    showError(messageOf(error));
  }
}
