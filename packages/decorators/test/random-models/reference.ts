// What docs/models.md says that a model does, written as plainly as possible and without any of tt.
import { convert, defaultValue, satisfiesRule, UNLUCKY } from './callbacks';
import { sampleTypes } from './sample-types';

/** Stands for a `ValidationError`. Each issue is its key and its sort. */
export class Refusal extends Error {
  constructor(readonly issues: string[]) {
    super('refused');
  }
}

function refuseIfAny(issues) {
  if (issues.length > 0) throw new Refusal(issues);
}

/** An attribute with the options of its class taken in. */
function settle({ key, type, isAccessor, initial, options }, model) {
  const fallback = options.default ?? options.builder;
  const is = options.is ?? model.options.is ?? 'rw';
  const lazy = !!fallback && (options.lazy ?? is === 'lazy');
  const takesSelf = !!options.builder || fallback?.form === 'function of self';
  const needsGuard =
    isAccessor ||
    lazy ||
    options.weakRef ||
    options.trigger ||
    options.frozen ||
    (takesSelf && model.options.drafts);
  const inputKey =
    options.initArg === undefined ? (model.options.keys ? key.toUpperCase() : key) : options.initArg;
  const isUsedByRule = model.rules.some((rule) => rule.uses?.includes(key));
  return {
    ...options,
    key,
    isAccessor,
    fallback,
    lazy,
    type: sampleTypes[type],
    is: is === 'bare' && needsGuard ? 'rw' : is,
    frozen: options.frozen ?? (model.options.frozen === 'deep' && !options.weakRef),
    converts: options.coerce === 'function',
    coerce:
      options.coerce === 'function'
        ? model.options.coerce || undefined
        : (options.coerce ?? model.options.coerce),
    nulls: model.options.nulls,
    initial: options.required ? undefined : initial,
    inputKey,
    path: inputKey ?? key,
    mayBeUnset: options.required === undefined ? !!sampleTypes[type].mayBeUnset : !options.required,
    // The step of construction in which the default runs. A rule that uses a lazy attribute is its first reader.
    defaultStep: lazy ? (isUsedByRule ? 5 : undefined) : takesSelf ? 5 : 4,
  };
}

/** `{ value }` or `{ issue }`. */
function parse({ type, coerce, converts, does, hidden, path }, given) {
  if (given === undefined) return { value: undefined };
  let value = coerce !== false && converts ? convert(given) : given;
  if (coerce !== false && type.preprocess) value = type.preprocess(value);
  if (coerce && !type.accepts(value)) value = type.coerce(value);
  if (type.accepts(value) && !(does && value === 'z')) return { value };
  const culprit = type.culprit ? type.culprit(value) : value;
  return { issue: `${path} invalid${!hidden && typeof culprit !== 'object' ? ', shown' : ''}` };
}

/** As `parse`, but blank text and `null` may count as not given. `refusal` is for where nothing stands in for it. */
function parseInput(attribute, given) {
  const result: any = parse(attribute, given);
  const mayBeAbsent = given === null ? attribute.nulls === 'missing' : given === '' && attribute.coerce;
  if (!result.issue || !mayBeAbsent) return result;
  if (given === null || !attribute.type.refusesBlankAsTooShort) return {};
  return attribute.mayBeUnset && !attribute.fallback ? result : { refusal: result.issue };
}

const isEmpty = (result) => !result.issue && result.value === undefined;

function demand(attribute, result, issue = `${attribute.path} missing`) {
  return isEmpty(result) && !attribute.mayBeUnset ? { issue } : result;
}

/** One instance of a declaration. Whatever it would call of the user's code is added to `calls`. */
export class Reference {
  values = {};
  /** The lazy attributes whose default has run, even if it gave nothing. */
  built = new Set();
  attributes;

  constructor(
    readonly model,
    readonly calls: unknown[],
  ) {
    this.attributes = model.attributes.map((each) => settle(each, model));
  }

  /** The numbers are those of "The order of construction". */
  construct(original, via) {
    const input = via === 'new' ? this.underInputKeys(original) : original;
    const issues: string[] = [];
    const invalid = new Set();
    const given: any[] = [];
    const take = ({ key }, { value, issue }: any) => {
      this.values[key] = value;
      if (issue) issues.push(issue);
      if (issue) invalid.add(key);
    };
    // 4
    for (const each of this.attributes) {
      let result = parseInput(each, each.inputKey === null ? undefined : input[each.inputKey]);
      const { refusal } = result;
      if (!isEmpty(result)) given.push(each);
      else if (each.initial !== undefined) result = parseInput(each, each.initial);
      else if (each.fallback && each.defaultStep === 4) result = parseInput(each, this.runDefault(each));
      take(each, each.defaultStep === 4 ? demand(each, result, result.refusal ?? refusal) : result);
    }
    if (this.model.options.strict) {
      const unknown = Object.keys(input).filter((key) => !this.attributes.some((a) => a.inputKey === key));
      issues.push(...unknown.map((key) => `${key} unknown_key`));
    }
    // 5
    this.runLateDefaults(this.attributes, issues, invalid);
    // 6
    refuseIfAny([...issues, ...this.runRules((uses) => !uses.some((key) => invalid.has(key)))]);
    // 7
    for (const each of given) this.runTrigger(each, this.values[each.key], undefined);
    if (this.model.hasBuild) this.calls.push(['BUILD', input]);
  }

  get(key) {
    const attribute = this.attribute(key);
    if (attribute.lazy && this.values[key] === undefined && !this.built.has(key)) {
      const { value, issue } = this.buildDefault(attribute);
      if (issue) throw new Refusal([issue]);
      this.values[key] = value;
    }
    return this.values[key];
  }

  set(key, value) {
    if (this.attribute(key).is === 'bare' && !this.model.options.frozen) this.values[key] = value;
    else this.change({ [key]: value }, ['rw']);
  }

  write(key, value) {
    this.change({ [key]: value }, ['rw', 'rwp', 'bare']);
  }

  assign(changes) {
    this.change(changes, ['rw', 'bare']);
  }

  /** Goes on with the copy, if there is one. */
  copyWith(given) {
    const isChanged = ({ key, lazy }) => key in given && !(lazy && given[key] === undefined);
    const changed = this.attributes.filter(isChanged);
    const kept = this.attributes.filter((each) => !isChanged(each) && !each.lazy);
    const copy = new Reference(this.model, this.calls);
    const fill = (attributes, resultOf) => {
      const results = attributes.map((each) => demand(each, resultOf(each)));
      refuseIfAny(results.flatMap(({ issue }) => issue ?? []));
      attributes.forEach(({ key }, index) => (copy.values[key] = results[index].value));
    };
    fill(changed, (each) => parse(each, given[each.key]));
    fill(kept, (each) => parse({ ...each, coerce: false }, this.values[each.key]));
    const input = Object.fromEntries(
      this.attributes
        .filter((each) => each.inputKey !== null)
        .map((each) => [each.path, copy.values[each.key]]),
    );
    const issues: string[] = [];
    const invalid = new Set();
    copy.runLateDefaults(
      copy.attributes.filter(({ lazy }) => lazy),
      issues,
      invalid,
    );
    refuseIfAny([...issues, ...copy.runRules((uses) => !uses.some((key) => invalid.has(key)))]);
    for (const each of changed) copy.runTrigger(each, copy.values[each.key], undefined);
    if (this.model.hasBuild) this.calls.push(['BUILD', input]);
    Object.assign(this, copy);
  }

  /** A `clearer` says that even a read-only attribute may be cleared. */
  clear(key) {
    const { lazy, clearer, is, mayBeUnset } = this.attribute(key);
    if (lazy) this.commit({ [key]: undefined }, this.attribute(key).defaultStep === 5);
    else if (clearer && !mayBeUnset) this.reset(this.attribute(key));
    else this.change({ [key]: undefined }, ['rw', 'rwp', 'bare', ...(clearer ? [is] : [])]);
  }

  delegate(key) {
    return this.get(key).toString(...(this.attribute(key).handles === 'bound' ? [2] : []));
  }

  toPlain() {
    return this.entries('path');
  }

  toJSON() {
    return this.entries('key');
  }

  revalidate() {
    const checked = this.attributes.filter(({ key, lazy }) => !lazy || this.values[key] !== undefined);
    const invalid = checked
      .map((each) => ({ ...each, ...demand(each, parse({ ...each, coerce: false }, this.values[each.key])) }))
      .filter(({ issue }) => issue);
    const broken = this.runRules((uses) => !invalid.some(({ key }) => uses.includes(key)));
    refuseIfAny([...invalid.map(({ issue }) => issue), ...broken]);
  }

  /** All that shows without building a lazy attribute. */
  state() {
    const isListed = ({ key, isAccessor, hidden, lazy }) =>
      !isAccessor && hidden !== true && (lazy || this.values[key] !== undefined);
    return {
      values: { ...this.values },
      keys: this.attributes.filter(isListed).map(({ key }) => key),
      frozen: !!this.model.options.frozen,
      frozenLists: this.attributes
        .filter(({ key, frozen }) => frozen && Array.isArray(this.values[key]))
        .map(({ key }) => key),
    };
  }

  private attribute(key) {
    return this.attributes.find((each) => each.key === key);
  }

  private reset(attribute) {
    if (this.model.options.frozen) throw new TypeError();
    const { key, initial, fallback } = attribute;
    const given = initial === undefined && fallback ? this.runDefault(attribute) : initial;
    const { value, issue } = demand(attribute, parse(attribute, given));
    if (issue) throw new Refusal([issue]);
    this.commit({ [key]: value }, true, false);
  }

  /** `new` takes an attribute by its name too. */
  private underInputKeys(original) {
    const input = { ...original };
    for (const { key, inputKey } of this.attributes) {
      if (inputKey === null || inputKey === key || !(key in input) || input[inputKey] !== undefined) continue;
      input[inputKey] = input[key];
      delete input[key];
    }
    return input;
  }

  private runLateDefaults(attributes, issues, invalid) {
    for (const each of attributes) {
      if (each.defaultStep !== 5 || this.values[each.key] !== undefined) continue;
      const { value, issue } = issues.length > 0 ? ({} as any) : this.buildDefault(each);
      this.values[each.key] = value;
      if (issue) issues.push(issue);
      if (issues.length > 0) invalid.add(each.key);
    }
  }

  private entries(name) {
    const shown = this.attributes.filter(({ hidden }) => !hidden);
    return Object.fromEntries(shown.map((each) => [each[name], this.get(each.key)]));
  }

  private runDefault({ key, fallback }) {
    if (fallback.form !== 'primitive') this.calls.push(['default', key]);
    return defaultValue(fallback, (other) => this.values[other]);
  }

  private buildDefault(attribute) {
    const result = demand(attribute, parse(attribute, this.runDefault(attribute)));
    if (!result.issue) this.built.add(attribute.key);
    return result;
  }

  private runRules(applies) {
    const all = this.attributes.map(({ key }) => key);
    const unbuilt = new Set();
    return this.model.rules.flatMap(({ uses = all, path }, index) => {
      if (!applies(uses) || uses.some((key) => unbuilt.has(key))) return [];
      this.calls.push(['rule', index]);
      const values: unknown[] = [];
      for (const key of uses) {
        try {
          values.push(this.get(key));
        } catch (error) {
          // A lazy default that the rule could not build is an issue of that attribute.
          unbuilt.add(key);
          return (error as Refusal).issues;
        }
      }
      return satisfiesRule(values) ? [] : [`${path ? this.attribute(path).path : ''} custom`];
    });
  }

  private runTrigger({ key, trigger }, value, old) {
    if (!trigger || value === undefined) return;
    this.calls.push(['trigger', key, value, old]);
    if (value === UNLUCKY) throw new RangeError('unlucky');
  }

  /** A checked write, to attributes whose `is` is among those allowed. */
  private change(changes, allowed) {
    const changed = this.attributes.filter(({ key }) => key in changes);
    if (changed.some(({ is }) => this.model.options.frozen || !allowed.includes(is))) throw new TypeError();
    const results = changed.map((each) => demand(each, parse(each, changes[each.key])));
    const unknown = Object.keys(changes).filter((key) => !this.attribute(key));
    refuseIfAny([...results.flatMap(({ issue }) => issue ?? []), ...unknown.map((k) => `${k} unknown_key`)]);
    this.commit(Object.fromEntries(changed.map(({ key }, index) => [key, results[index].value])), true);
  }

  /** "If a type, a rule or a trigger fails, every attribute is left as it was." */
  private commit(changes, runsRules, runsTriggers = true) {
    const { values, built } = this;
    this.values = { ...values, ...changes };
    this.built = new Set([...built].filter((key: any) => !(key in changes)));
    try {
      if (runsRules) refuseIfAny(this.runRules((uses) => uses.some((key) => key in changes)));
      for (const key of runsTriggers ? Object.keys(changes) : [])
        this.runTrigger(this.attribute(key), changes[key], values[key]);
    } catch (error) {
      Object.assign(this, { values, built });
      throw error;
    }
  }
}
