import type { Starter } from '../catalog/schema';
import type { Host } from '../config/host';
import { idOf } from '../config/lookup';
import type { AppenderConfig, Component, Configuration, Setting } from '../config/model';
import { Draft, Refusal } from '../editing/draft';
import type { Intent, ObjectPath } from '../editing/intent';
import { objectAt } from '../editing/locate';
import { planEdit } from '../editing/plan';
import { addSetting, removeSettings, writeValue } from '../editing/settings';
import type { TextEdit } from '../xml/range';
import { removeElements } from '../xml/splice-elements';
import { setAttribute, UnwritableError } from '../xml/splice-values';
import type { XmlElement } from '../xml/tree';
import type { Fix } from './diagnostic';

export const safe = (fix: Fix, isSafe = true): Fix => ({ ...fix, safe: isSafe });

/** Makes fixes, in the file's own style. */
export class Repairs {
  constructor(
    private readonly text: string,
    private readonly configuration: Configuration,
    private readonly host: Host,
  ) {}

  /** `plan` may apply steps to the draft, give edits of its latest text, or both. */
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

  value(title: string, { element }: Pick<Setting, 'element'>, value: string): Fix {
    return this.custom(title, (draft) => writeValue(draft, element, value));
  }

  attribute(title: string, element: XmlElement, name: string, value: string): Fix {
    return this.custom(title, (draft) => setAttribute(draft, element, name, value));
  }

  remove(title: string, ...parts: Pick<Component, 'element'>[]): Fix {
    return this.custom(title, (draft) =>
      removeElements(
        draft,
        parts.map(({ element }) => element),
      ),
    );
  }
}
