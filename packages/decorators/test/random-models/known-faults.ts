// Uses in which tt departs from the manual. Each has a `test.failing` in known-faults.test.ts, which turns red once
// the fault is fixed. Then make that an ordinary test, and remove the fault from here.

function givesBlankToTrigger({ attributes }, { input }) {
  return attributes.some(({ key, options }) => options.trigger && input[options.initArg ?? key] === '');
}

function hasHiddenLazyWhileFrozen({ attributes, options: model }) {
  const isLazy = (options) => options.lazy ?? (options.is ?? model.is) === 'lazy';
  return model.frozen && attributes.some(({ options }) => options.hidden && isLazy(options));
}

export function meetsKnownFault(model, use) {
  return givesBlankToTrigger(model, use) || hasHiddenLazyWhileFrozen(model);
}
