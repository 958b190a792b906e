// @ts-check
import { amount, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Badge } from '../parts/feedback.js';

/**
 * Why a line's quantity is not the one that its product alone would want.
 * @typedef {{ kind: string, wanted: number, cost: number }} LineLimit
 */

/** @type {Record<string, { label: string, tone: string }>} */
export const verdicts = {
  order: { label: 'Order', tone: 'good' },
  wait: { label: 'Wait', tone: 'warning' },
  nothingNeeded: { label: 'Nothing needed', tone: '' },
  notAnOrderDay: { label: 'Not an order day', tone: '' },
};

/** @type {Record<string, string>} */
export const limitNames = {
  orderDays: 'the order days',
  capacity: 'the capacity',
  orderCost: "the supplier's order cost",
  minimumValue: 'the minimum value',
  fullLoad: 'full loads',
  budget: 'the budget',
};

/** @param {{ verdict: string }} props */
export const Verdict = ({ verdict }) => html`<${Badge} tone=${verdicts[verdict].tone}>${verdicts[verdict].label}<//>`;

/** @param {{ limit: LineLimit, quantity: number }} props */
export function LimitNote({ limit: { kind, wanted, cost }, quantity }) {
  const [tone, change] = quantity > wanted ? ['info', 'Filled up'] : ['warning', quantity > 0 ? 'Cut' : 'Held back'];
  const price = cost >= 0.005 ? ` That costs ${amount(cost)}.` : '';
  return html`
    <p class="hint"><${Badge} tone=${tone}>${change}<//> for ${limitNames[kind]}: ${whole(wanted)} wanted.${price}</p>`;
}
