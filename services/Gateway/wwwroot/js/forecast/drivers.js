// @ts-check
// A product's drivers, period by period, read as the promotions that a planner thinks in.

/**
 * @typedef {import('./shapes.js').Drivers} Drivers
 * @typedef {import('./shapes.js').DriverPath} DriverPath
 * @typedef {{ name: string, kind: 'price' | 'flag' | 'number' | 'measure', plannedUntil?: string }} Driver
 * @typedef {{ driver: string, store: string | null, value: number, usual?: number }} Departure An unusual value.
 */

/**
 * Periods in a row with the same departures, in the stores that have them for the same drivers.
 * @typedef {object} Promotion
 * @property {string} key
 * @property {string[]} periods
 * @property {string[]} drivers
 * @property {Departure[]} departures
 * @property {boolean} isPast
 */

/** The name of the selling price. */
export const Price = 'price';

/** The regular price is the upper quartile of so many of the latest, and a price within this share of it is regular. */
export const LatestPrices = 26;
const PriceTolerance = 0.02;

/** @param {(number | null)[]} values */
const given = values => values.filter(value => value !== null);

/**
 * Each driver once. A measure, such as a temperature, has a value all the time, and so makes no promotion.
 * @param {Drivers} view
 * @returns {Driver[]}
 */
export function driversOf({ periods, past, drivers }) {
  return [...new Set(drivers.map(path => path.name))].map(name => {
    const paths = drivers.filter(path => path.name === name);
    const isFlag = paths.every(path => given(path.values).every(value => value >= 0 && value <= 1));
    const isMeasure = paths.some(path => path.values.slice(0, past).filter(Boolean).length > 0.75 * past);
    const last = Math.max(...paths.map(path => path.values.findLastIndex(value => value !== null)));
    return {
      name,
      kind: paths[0].kind === 'price' ? 'price' : isFlag ? 'flag' : isMeasure ? 'measure' : 'number',
      plannedUntil: last >= past ? periods[last] : undefined,
    };
  });
}

/**
 * The distinct prices of the first so many periods, or of all.
 * @type {(view: Drivers, periods?: number) => Set<number>}
 */
export const pricesOf = ({ drivers }, periods) =>
  new Set(drivers.filter(path => path.kind === 'price').flatMap(path => given(path.values.slice(0, periods))));

/**
 * Undefined where the path lists only some periods, since those are then the unusual ones.
 * @param {DriverPath} path
 * @param {number} past
 */
export function regularPrice({ values }, past) {
  const recent = values.slice(0, past).slice(-LatestPrices);
  const prices = given(recent).sort((one, other) => one - other);
  return prices.length > recent.length / 2 ? prices[Math.floor(0.75 * prices.length)] : undefined;
}

/**
 * Oldest first.
 * @param {Drivers} view
 * @returns {Promotion[]}
 */
export function promotionsOf(view) {
  const measures = driversOf(view).filter(driver => driver.kind === 'measure').map(driver => driver.name);
  const paths = view.drivers.filter(path => !measures.includes(path.name));
  /** @type {Map<string, Promotion>} */
  const promotions = new Map();
  for (const store of new Set(paths.map(path => path.store))) {
    const byPeriod = departuresByPeriod(paths.filter(path => path.store === store), view);
    for (const [first, end] of runsOf(byPeriod.map(keyOf))) {
      const [periods, drivers] = [view.periods.slice(first, end), byPeriod[first].map(each => each.driver)];
      const key = JSON.stringify([periods[0], periods.length, drivers]);
      const departures = [...promotions.get(key)?.departures ?? [], ...byPeriod[first]];
      promotions.set(key, { key, periods, drivers, departures, isPast: end <= view.past });
    }
  }
  const start = (/** @type {Promotion} */ promotion) => view.periods.indexOf(promotion.periods[0]);
  return [...promotions.values()].sort((one, other) => start(one) - start(other));
}

/** @param {Departure[]} departures */
const keyOf = departures => departures.map(({ driver, value }) => `${driver}=${value}`).join('\n');

/**
 * @param {DriverPath[]} paths
 * @param {Drivers} view
 * @returns {Departure[][]}
 */
function departuresByPeriod(paths, { periods, past }) {
  const usuals = paths.map(path => (path.kind === 'price' ? regularPrice(path, past) : 0));
  return periods.map((_, period) => paths.flatMap(({ name, store, values }, index) => {
    const [value, usual] = [values[period], usuals[index]];
    const isUsual = value === null || (usual !== undefined && Math.abs(value - usual) <= PriceTolerance * usual);
    return isUsual ? [] : [{ driver: name, store, value, usual }];
  }));
}

/**
 * The first index of each run of equal keys that are not empty, and the index after its last.
 * @param {string[]} keys
 */
function* runsOf(keys) {
  for (let [first, end] = [0, 1]; end <= keys.length; end++) {
    if (keys[end] === keys[first]) continue;
    if (keys[first]) yield [first, end];
    first = end;
  }
}
