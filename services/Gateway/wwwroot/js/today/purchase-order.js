// @ts-check
import { amount, count, hundredths, whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { Notice } from '../parts/feedback.js';
import { SubjectLink } from '../parts/names.js';
import { limitNames } from '../suppliers/verdicts.js';
import { dateInWords } from '../terms/words.js';
import { supplierOf } from './purchase-orders.js';

/** @typedef {import('./purchase-orders.js').PurchaseOrder} PurchaseOrder */

const MostLeftOut = 5;

/** @type {Record<string, string>} */
const whyLeftOut = {
  noStock: 'a stock count is missing',
  earlierPeriod: "its stock and sales are older than the others'",
  failed: 'it could not be planned',
};

/**
 * What to do about a supplier today, and why.
 * @param {{ order: PurchaseOrder, period: string }} props
 */
export function PurchaseOrderHead({ order, period }) {
  const facts = factsOf(order, period);
  const cautions = [...order.warnings.map(({ text }) => text), ...order.notes];
  return html`
    <div class="stack tight purchase-order" role="group" aria-label="Purchase order">
      <p>${order.accepted === 'all' ? "Today's order has been accepted." : order.reason}</p>
      ${facts.length > 0 && html`
        <dl>${facts.map(([label, text]) => html`<div><dt>${label}</dt><dd><bdi>${text}</bdi></dd></div>`)}</dl>`}
      ${order.leftOutCount > 0 && html`<${LeftOut} key=${supplierOf(order)} order=${order} />`}
      ${cautions.map(text => html`<${Notice} tone="warning">${text}<//>`)}
    </div>`;
}

/**
 * @param {PurchaseOrder} order
 * @param {string} period
 */
function factsOf({ verdict, value, loads, orderOn, due, nextOrderDay, limit, limitCost, contact, accepted }, period) {
  const isPlaced = verdict === 'order';
  const facts = {
    Value: value > 0 && amount(value),
    Loads: loads && hundredths(loads),
    Send: isPlaced && orderOn && dateInWords(orderOn, period),
    Due: due && dateInWords(due, period),
    'Next order day': nextOrderDay && dateInWords(nextOrderDay, period),
    [isPlaced ? 'Changed for' : 'Held back by']:
      limit && accepted !== 'all' && `${limitNames[limit]}, at a cost of ${amount(limitCost)}`,
    Contact: isPlaced && contact,
  };
  return Object.entries(facts).filter(([, text]) => text);
}

/** @param {{ order: PurchaseOrder }} props */
function LeftOut({ order }) {
  const url = address('/ui/purchase-order', { supplier: supplierOf(order), limit: 1 });
  /** @type {{ product: string, reason: string }[]} */
  const named = useData(url, { version: order.leftOutCount }).data?.leftOut.slice(0, MostLeftOut) ?? [];
  return html`
    <div class="hint">
      Left out of this order: ${count(order.leftOutCount, 'product')}.
      <ul class="notes">
        ${named.map(({ product, reason }) => html`
          <li><${SubjectLink} kind="product" id=${product} />: ${whyLeftOut[reason]}.</li>`)}
        ${order.leftOutCount > MostLeftOut && html`<li>And ${whole(order.leftOutCount - MostLeftOut)} more.</li>`}
      </ul>
    </div>`;
}
