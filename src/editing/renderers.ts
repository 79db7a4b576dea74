import type { RendererConfig } from '../config/model';
import { setAttribute } from '../xml/splice-values';
import { Refusal, type Draft } from './draft';
import type { IntentOf } from './intent';
import { checkType } from './objects';
import { addToSection, markup } from './section';
import { removeSettings } from './settings';

function rendererAt({ configuration }: Draft, index: number): RendererConfig {
  const renderer = configuration.renderers[index];
  if (!renderer) throw new Refusal('That renderer is no longer in the file.');
  return renderer;
}

export function setRenderer(draft: Draft, { renderedClass, renderingClass, index }: IntentOf<'setRenderer'>): void {
  if (renderedClass.trim() === '') throw new Refusal('Name the class whose objects are to be rendered.');
  checkType(draft, renderingClass, { kind: 'object', role: 'renderer' });
  const old = index === undefined ? undefined : rendererAt(draft, index);
  const isTaken = draft.configuration.renderers.some((other) => other.renderedClass === renderedClass);
  if (isTaken && old?.renderedClass !== renderedClass) throw new Refusal(`${renderedClass} already has a renderer.`);
  if (!old) return addToSection(draft, markup('renderer', { renderingClass, renderedClass }), ['renderer']);
  draft.apply([
    ...setAttribute(draft, old.element, 'renderingClass', renderingClass),
    ...setAttribute(draft, old.element, 'renderedClass', renderedClass),
  ]);
}

export function removeRenderer(draft: Draft, { index }: IntentOf<'removeRenderer'>): void {
  removeSettings(draft, [rendererAt(draft, index)]);
}
