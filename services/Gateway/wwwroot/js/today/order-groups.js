// @ts-check
import { amount, count, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Badge } from '../parts/feedback.js';
import { NoLabel } from '../products/filters.js';
import { supplierName } from '../suppliers/names.js';
import { Verdict } from '../suppliers/verdicts.js';

/**
 * @typedef {import('./order-list.js').Group} Group
 * @typedef {Group & { id?: string, title: string, order?: import('./purchase-orders.js').PurchaseOrder }} Choice
 */

const noLines = { lines: 0, units: 0, value: null, accepted: 0, heldBack: 0 };

/**
 * The groups to choose from, after one for all of them together. Suppliers with nothing to order come last.
 * @param {Group[]} groups
 * @param {string} by
 * @param {import('./purchase-orders.js').PurchaseOrders} [orders]
 * @returns {Choice[]}
 */
export function choicesOf(groups, by, orders = new Map()) {
  /** @param {keyof typeof noLines} figure */
  const sum = figure => groups.reduce((total, group) => total + (group[figure] ?? 0), 0);
  const all = {
    lines: sum('lines'), units: sum('units'), value: sum('value'), accepted: sum('accepted'), heldBack: sum('heldBack'),
  };
  const listed = new Set(groups.map(group => group.name));
  const idle = [...orders.values()].filter(order => !listed.has(order.supplier))
    .map(order => ({ ...noLines, name: order.supplier }));
  return [
    { ...all, name: null, title: `All ${by}s` },
    ...[...groups, ...idle].map(group => {
      const id = group.name ?? NoLabel;
      return { ...group, id, title: supplierName(id), order: orders.get(id) };
    }),
  ];
}

/** @param {Group} group */
export const sizeInWords = ({ lines, units, value, heldBack }) => [
  lines > 0 && `${count(lines, 'line')} · ${count(units, 'unit')}`,
  value && `worth ${amount(value)}`,
  heldBack > 0 && `${count(heldBack, 'line')} held back`,
].filter(part => part).join(' · ');

/** @param {{ choices: Choice[], chosen?: string, onChoose: (id?: string) => void }} props */
export const OrderGroups = ({ choices, chosen, onChoose }) => html`
  <ul class="order-groups" aria-label="Parts of the list">
    ${choices.map(group => html`
      <li key=${group.id ?? ''}>
        <button aria-current=${group.id === chosen} onClick=${() => onChoose(group.id)}>
          <b><bdi>${group.title}</bdi></b>
          <${Progress} ...${group} />
          <span class="hint">${group.order?.verdict === 'wait' ? group.order.reason : sizeInWords(group)}</span>
        </button>
      </li>`)}
  </ul>`;

/** @param {Choice} choice */
function Progress({ lines, accepted, order }) {
  if (lines > accepted) return html`<${Badge}>${whole(lines - accepted)} open<//>`;
  if (order && (lines === 0 || order.verdict === 'wait')) return html`<${Verdict} verdict=${order.verdict} />`;
  return lines > 0 && html`<${Badge} tone="good">Done<//>`;
}
