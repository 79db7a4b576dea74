import { queries } from '../../../worker/web-client';
import { useDocument } from '../../store/document';
import { showError } from '../../store/page';
import { currentScenario } from '../../store/scenario';
import { download } from '../../ui/download';
import { messageOf } from '../../ui/message-of';

export async function downloadSchema(): Promise<void> {
  try {
    const { text } = useDocument.getState();
    download('log4net.xsd', await queries('schema').schemaFor(text, currentScenario().host));
  } catch (error) {
    showError(messageOf(error));
  }
}
