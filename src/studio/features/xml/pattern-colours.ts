import { latestOnly } from '../../store/latest-only';
import { useViewState } from '../../store/view';
import { afterPause } from '../../ui/after-pause';
import { language, rangeIn, requestFor } from './language';
import { monaco } from './monaco';

/** Colours converters and their options, as the text and Runs as change. */
export function colourPatterns(
  editor: monaco.editor.IStandaloneCodeEditor,
  model: monaco.editor.ITextModel,
): () => void {
  const decorations = editor.createDecorationsCollection();
  const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
  const refresh = latestOnly(async () => {
    if (model.isDisposed()) return;
    const version = model.getVersionId();
    const colours = await language.patternColours(requestFor(model));
    if (model.isDisposed() || model.getVersionId() !== version) return;
    decorations.set(
      colours.map(({ kind, ...range }) => ({
        range: rangeIn(model, range),
        options: { inlineClassName: `pattern-${kind}`, stickiness },
      })),
    );
  });
  // A failure only removes the colours, since the view reports a worker that fails.
  const draw = (): void => void refresh().catch(() => decorations.clear());
  // Until typing pauses, Monaco moves the old colours with the text.
  const drawSoon = afterPause(draw);
  const typing = model.onDidChangeContent(() => drawSoon(!editor.hasTextFocus()));
  const stop = useViewState.subscribe(({ view }, before) => view?.target !== before.view?.target && draw());
  draw();
  return () => {
    typing.dispose();
    stop();
  };
}
