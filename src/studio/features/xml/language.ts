import type * as Language from '../../../views/queries/language';
import { askForEditor } from '../../../worker/editor-client';
import { queries } from '../../../worker/web-client';
import type { Range } from '../../../xml/range';
import { currentScenario } from '../../store/scenario';
import { useViewState } from '../../store/view';
import { monaco } from './monaco';

/** These queries are given Monaco's own text, so their offsets are those of the model and not of the document. */
export const language = queries('language', askForEditor);

/** The view's target keeps the runtime that was guessed from the last well-formed text. */
export function requestFor(model: monaco.editor.ITextModel): Language.LanguageRequest {
  return { text: model.getValue(), host: { ...useViewState.getState().view?.target, ...currentScenario().host } };
}

export function rangeIn(model: monaco.editor.ITextModel, { start, end }: Range): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}
