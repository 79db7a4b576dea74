// The package's own types would bring the DOM's into the core, so tsconfig.core.json points here instead.
export function parse(expression: string): unknown;
