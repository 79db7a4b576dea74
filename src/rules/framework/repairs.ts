import type { Starter } from '../../catalog/schema';
import type { Host } from '../../config/host';
import { idOf } from '../../config/lookup';
import type { AppenderConfig, Component, Configuration, Setting } from '../../config/model';
import { Draft, Refusal } from '../../editing/draft';
import type { Intent, ObjectPath } from '../../editing/intent';
import { objectAt } from '../../editing/locate';
import { planEdit } from '../../editing/plan';
import { addSetting, removeSettings, writeValue } from '../../editing/settings';
import type { TextEdit } from '../../xml/range';
import { removeElements } from '../../xml/splice-elements';
import { setAttribute, UnwritableError } from '../../xml/splice-values';
import type { XmlElement } from '../../xml/tree';
import type { Fix } from './fix';

/** Makes fixes that keep the file's own style. No edit is worked out until somebody asks a fix for its edits. */
export class Repairs {
  constructor(
    private readonly text: string,
    private readonly configuration: Configuration,
    private readonly host: Host,
  ) {}

  /** Makes any other fix. `plan` may apply edits to the draft, return edits of the draft's latest text, or both. */
  custom(title: string, plan: (draft: Draft) => TextEdit[] | undefined): Fix {
    return {
      title,
      edits: () => {
        const draft = new Draft(this.text, this.configuration, this.host, true);
        try {
          const last = plan(draft) ?? [];
          if (draft.text === this.text) return last;
          draft.apply(last);
          return draft.edits();
        } catch (error) {
          if (error instanceof Refusal || error instanceof UnwritableError) return [];
          throw error;
        }
      },
    };
  }

  /** Applies the same intents as the visual editor, one after another. */
  intents(title: string, ...intents: Intent[]): Fix {
    return this.custom(title, (draft) => {
      let edits: TextEdit[] = [];
      for (const intent of intents) {
        draft.apply(edits);
        const plan = planEdit(
          { text: draft.text, configuration: draft.configuration, host: this.host },
          { ...intent, force: true },
        );
        if (!plan.ok) throw new Refusal(plan.reason);
        edits = plan.edits;
      }
      return edits;
    });
  }

  /** Names an appender in the way that an intent needs. */
  pathOf(appender: AppenderConfig): ObjectPath {
    return { owner: idOf(this.configuration, appender), path: [] };
  }

  /** Sets settings of an appender, adding those that it lacks. */
  set(title: string, appender: AppenderConfig, values: Record<string, string>): Fix {
    const object = this.pathOf(appender);
    return this.intents(
      title,
      ...Object.entries(values).map(([setting, value]): Intent => ({ kind: 'setValue', object, setting, value })),
    );
  }

  /** Gives each appender a nested object, in place of any that it has under that name, unless that is a list. */
  add(title: string, appenders: readonly AppenderConfig[], starter: Starter): Fix {
    return this.custom(title, (draft) => {
      for (const appender of appenders) {
        const object = this.pathOf(appender);
        const old = objectAt(draft, object).settings.filter(({ info }) => info?.name === starter.name && !info.repeats);
        removeSettings(draft, old);
        addSetting(draft, object, starter);
      }
      return undefined;
    });
  }

  /** Replaces the value of a setting. */
  value(title: string, { element }: Pick<Setting, 'element'>, value: string): Fix {
    return this.custom(title, (draft) => writeValue(draft, element, value));
  }

  /** Sets an attribute, adding it if the element lacks it. */
  attribute(title: string, element: XmlElement, name: string, value: string): Fix {
    return this.custom(title, (draft) => setAttribute(draft, element, name, value));
  }

  /** Removes the elements of settings, references, filters or appenders. */
  remove(title: string, ...parts: Pick<Component, 'element'>[]): Fix {
    return this.custom(title, (draft) =>
      removeElements(
        draft,
        parts.map(({ element }) => element),
      ),
    );
  }
}
