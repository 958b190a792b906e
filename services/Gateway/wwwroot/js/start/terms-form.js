// @ts-check
import { readNumbers, writeNumber } from '../lib/numbers.js';
import { terms } from '../lib/terms.js';

/**
 * @typedef {import('../lib/uploads.js').Settings} Settings
 * @typedef {Record<string, Record<string, string> | undefined>} Texts What is typed, by "warehouse", "stores" or "value".
 */

/**
 * The answers that decide which fields the form has.
 * @typedef {object} Shape
 * @property {boolean} hasWarehouse
 * @property {'holdingRate' | 'holdingCost'} holding
 * @property {'backorderCost' | 'fillRateTarget'} shortage
 * @property {boolean} lostSales
 */

/** @type {Record<string, any>} */
const rules = terms;

/** @type {Texts} */
export const example = {
  warehouse: { leadTime: '2', orderCost: '60', holdingCost: '0.03' },
  stores: { leadTime: '1', orderCost: '6', holdingCost: '0.06', backorderCost: '1.5', fillRateTarget: '97' },
  value: { unitCost: '10', holdingRate: '25' },
};

/**
 * @param {Settings} stored
 * @returns {Shape}
 */
export const shapeOf = ({ warehouse, stores, lostSales }) => ({
  hasWarehouse: !stores || Boolean(warehouse),
  holding: stores?.holdingCost === undefined ? 'holdingRate' : 'holdingCost',
  shortage: stores?.backorderCost === undefined ? 'fillRateTarget' : 'backorderCost',
  lostSales: Boolean(lostSales),
});

/**
 * @param {Settings} stored
 * @returns {Texts}
 */
export function textsOf({ warehouse, stores, holdingRate }) {
  /** @param {Settings} [given] */
  const written = (given = {}) => Object.fromEntries(Object.keys(rules)
    .filter(name => given[name] !== undefined).map(name => [name, writeNumber(given[name], rules[name])]));
  const value = { ...written({ holdingRate }), ...written(stores), ...written(warehouse) };
  return { warehouse: written(warehouse), stores: written(stores), value };
}

/**
 * A lead time that is stored in days is edited in days.
 * @param {Settings} stored
 * @param {'warehouse' | 'stores'} group
 */
export const leadTimeName = (stored, group) => (stored[group]?.leadTimeDays === undefined ? 'leadTime' : 'leadTimeDays');

/**
 * The stored terms with what is typed. Those that the form has no field for stay as they are.
 * @param {Settings} stored
 * @param {Shape} shape
 * @param {Texts} texts
 * @returns {Settings}
 */
export function settingsOf(stored, { hasWarehouse, holding, shortage, lostSales }, texts) {
  const value = readNumbers(texts.value ?? {}, rules);
  const buyer = hasWarehouse ? 'warehouse' : 'stores';

  /** @param {'warehouse' | 'stores'} group */
  function termsOf(group) {
    const typed = readNumbers(texts[group] ?? {}, rules);
    const given = { ...stored[group] };
    for (const name of [leadTimeName(stored, group), 'orderCost', 'casePack', 'minimumOrder']) given[name] = typed[name];
    given.holdingCost = holding === 'holdingCost' ? typed.holdingCost : undefined;
    given.holdingRate = holding === 'holdingRate' ? value.holdingRate : undefined;
    // A store's unit cost adds to its warehouse's, so the price stands only with whoever buys.
    if (group === buyer) given.unitCost = value.unitCost;
    else if (!stored.warehouse) given.unitCost = undefined;
    if (group === 'stores')
      Object.assign(given, { backorderCost: undefined, fillRateTarget: undefined, [shortage]: typed[shortage] });
    return given;
  }
  return {
    warehouse: hasWarehouse ? termsOf('warehouse') : undefined,
    stores: termsOf('stores'),
    lostSales,
  };
}
