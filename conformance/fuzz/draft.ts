import type { Input, JsonObject } from '../scenario-json';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly Element[];
}

export type DraftStep = { readonly json: JsonObject } | { readonly reload: Element };

/** A generated case whose configs are still trees, so that parts can be taken out. */
export interface Draft {
  readonly config: Element;
  readonly host: JsonObject;
  readonly steps: readonly DraftStep[];
}

export type Settings = Readonly<Record<string, string | number | boolean | undefined>>;
export type Children = readonly (Element | false | undefined)[];

export function element(name: string, attributes: Element['attributes'] = {}, children: Children = []): Element {
  return { name, attributes, children: children.filter((child) => typeof child === 'object') };
}

/** `<name value="…" />` for each value that is defined. */
export function settings(values: Settings): Element[] {
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : [element(name, { value: String(value) })],
  );
}

/** `type` is the name below the log4net namespace. */
export function component(name: string, type: string, values: Settings = {}, children: Children = []): Element {
  return element(name, { type: `log4net.${type}` }, [...settings(values), ...children]);
}

function toXml({ name, attributes, children }: Element, indent = ''): string {
  const escaped = (value: string): string => value.replace(/[&<"\n]/g, (c) => `&#${c.charCodeAt(0)};`);
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escaped(value)}"`,
  );
  const start = `${indent}<${name}${pairs.join('')}`;
  if (children.length === 0) return `${start} />\n`;
  return `${start}>\n${children.map((child) => toXml(child, `${indent}  `)).join('')}${indent}</${name}>\n`;
}

export function toInput({ config, host, steps }: Draft): Input {
  const scenario = {
    host: Object.values(host).some((value) => value !== undefined) ? host : undefined,
    steps: steps.map((step) => ('json' in step ? step.json : { reload: toXml(step.reload) })),
  };
  return { config: toXml(config), scenario: JSON.parse(JSON.stringify(scenario)) as Input['scenario'] };
}
