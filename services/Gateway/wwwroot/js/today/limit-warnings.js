// @ts-check
import { html, useEffect, useState } from '../lib/ui.js';
import { Notice } from '../parts/feedback.js';
import { keyOf } from './order-list.js';
import { bySupplier, limitsBroken } from './purchase-orders.js';

/** @typedef {import('./purchase-orders.js').LimitWarning & { supplier: string | null }} BrokenLimit */

const TypingMilliseconds = 300;

/**
 * The suppliers' limits that these quantities would break. An order that is just changing gives none.
 * @param {import('./order-list.js').Decision[]} decisions
 * @param {import('./purchase-orders.js').PurchaseOrders} orders
 * @param {AbortSignal} signal
 * @returns {Promise<BrokenLimit[]>}
 */
export async function brokenLimits(decisions, orders, signal) {
  const edits = decisions.filter(({ line, quantity }) => line.buys && quantity !== line.quantity);
  const broken = await Promise.all([...bySupplier(edits)].map(async ([supplier, own]) => {
    const order = orders.get(supplier);
    if (!order?.decidedTogether) return [];
    const warnings = await limitsBroken(order, own, signal).catch(() => []);
    return warnings.map(warning => ({ ...warning, supplier: order.supplier }));
  }));
  return broken.flat();
}

/**
 * The same while the planner types.
 * @param {import('./order-list.js').Decision[]} edits
 * @param {import('./purchase-orders.js').PurchaseOrders} orders
 * @returns {BrokenLimit[]}
 */
export function useBrokenLimits(edits, orders) {
  const [broken, setBroken] = useState([]);
  const checksums = [...bySupplier(edits).keys()].map(supplier => orders.get(supplier)?.checksum);
  const question = JSON.stringify([checksums, edits.map(({ line, quantity }) => [keyOf(line), quantity])]);
  useEffect(() => {
    const overtaken = new AbortController();
    const timer = setTimeout(async () => {
      const answer = await brokenLimits(edits, orders, overtaken.signal);
      if (!overtaken.signal.aborted) setBroken(answer);
    }, TypingMilliseconds);
    return () => {
      clearTimeout(timer);
      overtaken.abort();
    };
  }, [question]);
  return edits.length > 0 ? broken : [];
}

/** @param {{ broken: BrokenLimit[] }} props */
export const BrokenLimits = ({ broken }) => broken.length > 0 && html`
  <${Notice} tone="warning">
    <div>
      <b>Your changes break a limit.</b>
      <ul class="notes">
        ${broken.map(({ supplier, text }) => html`<li>${supplier && html`<bdi>${supplier}</bdi>: `}${text}</li>`)}
      </ul>
    </div>
  <//>`;
