import type { Starter } from '../catalog/schema';
import { values } from '../catalog/types/builders';
import type { Component } from '../config/model';
import { filterChain, flagOf, levelOf, objectsOf, settingOf, settingsNamed, shortNameOf } from '../config/values';
import { insertElement } from '../xml/splice-insert';
import { childElements } from '../xml/tree';
import { Refusal, type Draft } from './draft';
import type { FilterMatch, IntentOf, ObjectPath } from './intent';
import { checkSettingName, inside, objectAt } from './locate';
import { changeType } from './objects';
import { setValue } from './settings';
import { settingMarkup } from './spelling';

const RANGE = 'LevelRangeFilter';
const LEVEL = 'LevelMatchFilter';
const DENY_ALL = 'DenyAllFilter';

const typeNamed = (filter: string): string => `log4net.Filter.${filter}`;

/** The type of filter that tests for a match, and its settings. */
function testFor(match: FilterMatch): [type: string, settings: Record<string, string>] {
  switch (match.by) {
    case 'level':
      return [LEVEL, { levelToMatch: match.level }];
    case 'levels':
      return [RANGE, { ...(match.min && { levelMin: match.min }), ...(match.max && { levelMax: match.max }) }];
    case 'logger':
      return ['LoggerMatchFilter', { loggerToMatch: match.prefix }];
    case 'message':
      return ['StringMatchFilter', { stringToMatch: match.text }];
    case 'property':
      return ['PropertyFilter', { key: match.key, stringToMatch: match.text }];
  }
}

function filterFor(match: FilterMatch, accepts: boolean): Starter {
  const [type, settings] = testFor(match);
  const children = values(accepts ? settings : { ...settings, acceptOnMatch: 'false' });
  return { name: 'filter', type: typeNamed(type), children };
}

/** An appender's filters while one is added. It reads them anew at each use, as a draft requires. */
class Chain {
  constructor(
    readonly draft: Draft,
    private readonly object: ObjectPath,
  ) {}

  get filters(): Component[] {
    return objectsOf(objectAt(this.draft, this.object), 'filter');
  }

  /** Whether a filter may accept an event, and so hide it from the filters after it. One of another library may. */
  mayAccept = (filter: Component): boolean =>
    filter.origin !== 'built-in' || flagOf(filter, 'acceptOnMatch', this.draft.host);

  /** The index of the filter that decides every event that is left, or the length if none does. */
  get end(): number {
    const isEnd = (filter: Component): boolean =>
      shortNameOf(filter) === DENY_ALL || (shortNameOf(filter) === RANGE && this.mayAccept(filter));
    return indexOrLength(this.filters, isEnd);
  }

  /** The filters before the end that pick events out to keep. */
  get keepers(): Component[] {
    return this.filters.slice(0, this.end).filter(this.mayAccept);
  }

  typeAt(index: number): string {
    return shortNameOf(this.filters[index]);
  }

  pathOf(index: number): ObjectPath {
    const settings = settingsNamed(objectAt(this.draft, this.object), 'filter');
    const place = settings.findIndex(({ element }) => element === this.filters[index]?.element);
    return inside(this.object, 'filter', place);
  }

  set(index: number, settings: Record<string, string | null>): void {
    for (const [setting, value] of Object.entries(settings))
      setValue(this.draft, { kind: 'setValue', object: this.pathOf(index), setting, value });
  }

  /** The first filter of all goes before the layout, in the order in which an event meets them. */
  insert(index: number, filter: Starter): void {
    const owner = objectAt(this.draft, this.object);
    const children = childElements(owner.element);
    const next = (this.filters[0] ?? settingsNamed(owner, 'layout')[0])?.element;
    const after = this.filters[index - 1]?.element ?? (next ? children[children.indexOf(next) - 1] : children.at(-1));
    const child = settingMarkup(this.draft, filter, owner.type, owner);
    this.draft.apply(insertElement(this.draft, owner.element, after, child));
  }

  /** Whether one of the filters before an index has the same type and settings. */
  has({ type, children = [] }: Starter, before: number): boolean {
    const isSame = (filter: Component): boolean =>
      filter.type?.name === type &&
      filter.settings.length === children.length &&
      children.every(({ name, value }) => settingOf(filter, name)?.text === value);
    return this.filters.slice(0, before).some(isSame);
  }

  /** Adds a filter that denies what matches, ahead of any filter that could accept it. */
  drop(match: FilterMatch): void {
    const [filter, index] = [filterFor(match, false), beforeAnyAccepts(this)];
    if (!this.has(filter, index)) this.insert(index, filter);
  }

  /** Adds a filter that accepts what matches, at the end, with a DenyAllFilter behind it. */
  keep(match: FilterMatch): void {
    let index = this.end;
    // A range that accepts would hide the new filter. Once it only denies, both must hold.
    if (this.typeAt(index) === RANGE) this.set(index++, { acceptOnMatch: 'false' });
    if (!this.has(filterFor(match, true), index)) this.insert(index++, filterFor(match, true));
    if (this.typeAt(index) !== DENY_ALL) this.insert(index, { name: 'filter', type: typeNamed(DENY_ALL) });
  }

  /**
   * Whether the filters are a list of events to keep, all chosen by one type of filter. The list may still lack its
   * DenyAllFilter. Filters that accept ahead of one that denies are exceptions to it, and no such list.
   */
  isListOf(type: string): boolean {
    const { filters, keepers, end } = this;
    const isOpenList = end === filters.length && filters.slice(beforeAnyAccepts(this)).every(this.mayAccept);
    return (isOpenList || this.typeAt(end) === DENY_ALL) && keepers.every((filter) => shortNameOf(filter) === type);
  }
}

function indexOrLength(filters: Component[], test: (filter: Component) => boolean): number {
  const index = filters.findIndex(test);
  return index < 0 ? filters.length : index;
}

/** The index at which a filter that only denies is asked about every event that could be written. */
const beforeAnyAccepts = (chain: Chain): number => Math.min(chain.end, indexOrLength(chain.filters, chain.mayAccept));

/** Keeps a range of levels. A range that every event meets already is given the new bounds. */
function keepLevels(chain: Chain, match: Extract<FilterMatch, { by: 'levels' }>): void {
  const first = beforeAnyAccepts(chain);
  const range = chain.filters.slice(0, first + 1).findIndex((filter) => shortNameOf(filter) === RANGE);
  if (range >= 0) chain.set(range, { levelMin: match.min || null, levelMax: match.max || null });
  else chain.insert(first, filterFor(match, first === chain.end && chain.typeAt(first) !== RANGE));
}

function keepLevel(chain: Chain, level: string): void {
  const hasRange = chain.filters.slice(0, chain.end + 1).some((filter) => shortNameOf(filter) === RANGE);
  if (!hasRange && (chain.keepers.length === 0 || chain.isListOf(LEVEL))) chain.keep({ by: 'level', level });
  else keepLevels(chain, { by: 'levels', min: level, max: level });
}

function keepContent(chain: Chain, match: FilterMatch): void {
  const { draft, keepers } = chain;
  const [first] = keepers;
  const level = first && levelOf(first, 'levelToMatch', draft.host)?.name;
  if (level && keepers.length === 1 && chain.typeAt(chain.end) === DENY_ALL) {
    // "Only ERROR" becomes a range of one level that denies the rest, so that the new filter is asked too.
    const index = chain.filters.indexOf(first);
    changeType(draft, { kind: 'changeType', object: chain.pathOf(index), type: typeNamed(RANGE) });
    chain.set(index, { levelMin: level, levelMax: level, acceptOnMatch: 'false' });
  } else if (first && !chain.isListOf(testFor(match)[0])) {
    draft.refuseUnlessForced(
      `Filter ${chain.filters.indexOf(first) + 1} accepts events already, and log4net asks no filter after ` +
        'that, so it cannot require both. If this one is added, an event that passes either test is written.',
    );
  }
  chain.keep(match);
}

function checkMatch({ configuration }: Draft, match: FilterMatch): void {
  const given = Object.values(testFor(match)[1]);
  if (given.length === 0 || given.includes('')) throw new Refusal('Say what the filter is to look for.');
  if (match.by === 'logger' && match.prefix.includes('*'))
    throw new Refusal('log4net has no wildcards. Leave the * out: the filter looks at how a name starts.');
  if (match.by !== 'level' && match.by !== 'levels') {
    if (given.some((text) => /\$\{[^}]*$/.test(text)))
      throw new Refusal('log4net takes ${ as the start of a variable, and fails when no } closes it.');
    return;
  }
  const [low = 0, high = low] = given.map((name) => {
    const level = [...configuration.levels.values()].find((one) => one.name.toUpperCase() === name.toUpperCase());
    if (!level) throw new Refusal(`There is no level named ${name}.`);
    return level.value;
  });
  if (low > high) throw new Refusal(`${given[0]} is above ${given[1]}, so no event would be in the range.`);
}

/** See the `addFilter` intent for how the new filter combines with the others. */
export function addFilter(draft: Draft, { object, mode, match }: IntentOf<'addFilter'>): void {
  const owner = objectAt(draft, object);
  const chain = new Chain(draft, object);
  checkSettingName(draft, owner, 'filter');
  checkMatch(draft, match);
  if (filterChain(owner).length > chain.filters.length)
    throw new Refusal('These filters are linked with <next>, which a new filter would cut off. Add it in the XML.');

  if (mode === 'drop' && match.by === 'levels')
    throw new Refusal('log4net has no filter that drops a range of levels.');
  if (mode === 'drop') chain.drop(match);
  else if (match.by === 'levels') keepLevels(chain, match);
  else if (match.by === 'level') keepLevel(chain, match.level);
  else keepContent(chain, match);
}
