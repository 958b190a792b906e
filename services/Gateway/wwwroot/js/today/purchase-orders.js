// @ts-check
import { address, postJson } from '../lib/http.js';
import { NoLabel } from '../products/filters.js';
import { accept } from './order-list.js';

/**
 * @typedef {import('./order-list.js').Decision} Decision
 * @typedef {import('./order-list.js').Outcome} Outcome
 * @typedef {{ limit: string, text: string }} LimitWarning
 * @typedef {Map<string, PurchaseOrder>} PurchaseOrders By `supplierOf`.
 */

/**
 * Today's order from one supplier, without its lines.
 * @typedef {object} PurchaseOrder
 * @property {string | null} supplier
 * @property {string | null} contact
 * @property {string} verdict
 * @property {string} reason
 * @property {string | null} orderOn
 * @property {string | null} nextOrderDay
 * @property {string | null} due
 * @property {number} value
 * @property {number | null} loads
 * @property {string | null} limit
 * @property {number} limitCost
 * @property {string[]} notes
 * @property {number} leftOutCount
 * @property {'none' | 'some' | 'all'} accepted
 * @property {LimitWarning[]} warnings
 * @property {string} checksum
 * @property {boolean} decidedTogether
 */

/** @param {{ supplier: string | null }} lineOrOrder */
export const supplierOf = ({ supplier }) => supplier ?? NoLabel;

/**
 * @param {Decision[]} decisions
 * @returns {Map<string, Decision[]>}
 */
export function bySupplier(decisions) {
  const groups = new Map();
  for (const decision of decisions) {
    const supplier = supplierOf(decision.line);
    if (!groups.has(supplier)) groups.set(supplier, []);
    groups.get(supplier).push(decision);
  }
  return groups;
}

/**
 * The limits that an order would break with these quantities. Nothing is accepted.
 * @param {PurchaseOrder} order
 * @param {Decision[]} decisions
 * @param {AbortSignal} signal
 * @returns {Promise<LimitWarning[]>}
 */
export const limitsBroken = async (order, decisions, signal) =>
  (await post(order, decisions, { preview: true }, signal)).purchaseOrder.warnings;

/**
 * An order whose lines were decided together is accepted whole or not at all. Other lines stand each for itself.
 * @param {Decision[]} decisions
 * @param {PurchaseOrders} orders As the planner saw them.
 * @param {import('./order-list.js').Scope} scope
 * @returns {Promise<Outcome>}
 */
export async function acceptOrders(decisions, orders, scope) {
  const outcomes = [];
  for (const [supplier, own] of bySupplier(decisions)) {
    const order = orders.get(supplier);
    if (order?.decidedTogether) outcomes.push(await acceptWhole(order, own));
  }
  outcomes.push(await accept(decisions.filter(({ line }) => !orders.get(supplierOf(line))?.decidedTogether), scope));
  return { accepted: outcomes.flatMap(each => each.accepted), refused: outcomes.flatMap(each => each.refused) };
}

/**
 * @param {PurchaseOrder} order
 * @param {Decision[]} decisions
 * @returns {Promise<Outcome>}
 */
async function acceptWhole(order, decisions) {
  try {
    const { accepted, refused } = await post(order, decisions);
    const products = new Set(accepted.map((/** @type {{ product: string }} */ each) => each.product));
    return { accepted: decisions.filter(({ line }) => products.has(line.product)), refused };
  } catch (fault) {
    const { status, code = '', message } = /** @type {import('../lib/uploads.js').Problem} */ (fault);
    if (status !== 409) throw fault;
    const products = new Set(decisions.map(({ line }) => line.product));
    return { accepted: [], refused: [...products].map(product => ({ product, code, reason: message })) };
  }
}

/**
 * @param {PurchaseOrder} order
 * @param {Decision[]} decisions
 * @param {object} [query]
 * @param {AbortSignal} [signal]
 */
function post(order, decisions, query, signal) {
  const lines = decisions.filter(({ line, quantity }) => quantity !== line.quantity)
    .map(({ line: { product, location }, quantity }) => ({ product, location, quantity }));
  const url = address('/ui/purchase-order/accept', { supplier: supplierOf(order), ...query });
  return postJson(url, { checksum: order.checksum, lines }, { signal });
}
