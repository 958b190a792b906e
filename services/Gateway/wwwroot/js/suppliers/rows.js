// @ts-check
import { address } from '../lib/http.js';
import { onceIn } from '../terms/words.js';

/**
 * @typedef {import('../terms/words.js').Timing & Record<string, any>} SupplierTerms As in a settings file.
 *
 * @typedef {object} Supplier Its costs are for one period, with purchases.
 * @property {string} id
 * @property {SupplierTerms | null} terms Null if products only name it.
 * @property {number} products
 * @property {number} planned
 * @property {number | null} periodsPerYear
 * @property {{ every: number, orders: number | null } | null} rhythm Null unless its products are ordered together.
 * @property {number | null} cost
 * @property {number | null} lowerBound
 * @property {number | null} gap
 * @property {string | null} verdict
 * @property {string | null} limit
 */

/** A change of terms is followed by notifications only where it changes a plan or an order. */
export const live = { live: () => true, every: 10_000 };

/** @param {number | null} [periodsPerYear] */
export function periodOf(periodsPerYear) {
  if (periodsPerYear && periodsPerYear >= 364 && periodsPerYear <= 366) return 'day';
  return periodsPerYear === 52 ? 'week' : periodsPerYear === 12 ? 'month' : 'period';
}

/** @param {Supplier} supplier */
export const hasOrderDaysOnly = ({ rhythm, terms }) => rhythm?.every === 1 && Boolean(terms?.orderDays ?? terms?.orderEvery);

/** @param {Supplier} supplier */
export function rhythmInWords(supplier) {
  if (!supplier.rhythm) return '–';
  return hasOrderDaysOnly(supplier) ? 'on each order day' : onceIn(supplier.rhythm.every, periodOf(supplier.periodsPerYear));
}

/** @param {string} supplier */
export const productsAddress = supplier => address('/products', { supplier });

/** @param {string} supplier */
export const orderAddress = supplier => address('/', { by: 'supplier', group: supplier });
