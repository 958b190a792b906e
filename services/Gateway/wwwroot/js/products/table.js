// @ts-check
import { amount, percent, tenths, units } from '../lib/format.js';
import { html, useRef } from '../lib/ui.js';
import { headings } from '../lists/controls.js';
import { Badge } from '../parts/feedback.js';
import { Table } from '../parts/layout.js';
import { Ago, SubjectLink } from '../parts/names.js';

/**
 * @typedef {object} Summary
 * @property {string} product
 * @property {string} status
 * @property {string | null} group
 * @property {string | null} supplier
 * @property {string[]} overridden
 * @property {boolean} missesTarget
 * @property {{ version: number, saving: number, fillRate: number, changedAt: string } | null} policy
 * @property {string | null} problem
 * @property {string | null} stalledSince
 *
 * @typedef {object} ProductRow
 * @property {Summary} summary
 * @property {string | null} abc
 * @property {number | null} demand
 * @property {number | null} cover
 * @property {number | null} cost
 *
 * @typedef {{ ticked: string[], onTicked: (products: string[]) => void }} Ticks
 */

export const columns = [
  { label: 'Product', sort: 'product' },
  { label: 'Group', words: true },
  { label: 'Supplier', words: true },
  { label: 'Class' },
  { label: 'Demand', unit: 'a week', sort: 'demand' },
  { label: 'Cover', unit: 'weeks', sort: 'cover' },
  { label: 'Cost', unit: 'a week', sort: 'cost' },
  { label: 'Saving', sort: 'saving' },
  { label: 'Fill rate', sort: 'fillRate' },
  { label: 'Last change', sort: 'changedAt' },
];

/** @param {import('../lists/controls.js').ViewProps & Ticks & { rows: ProductRow[] }} props */
export function ProductTable({ rows, ticked, onTicked, view, change }) {
  /** @type {(label: string, products: string[]) => unknown} */
  function tick(label, products) {
    const checked = products.length > 0 && products.every(product => ticked.includes(product));
    const others = ticked.filter(product => !products.includes(product));
    const toggle = () => onTicked(checked ? others : [...others, ...products]);
    return html`<input type="checkbox" aria-label=${label} checked=${checked} onChange=${toggle} />`;
  }
  const tickPage = tick('Tick this page', rows.map(row => row.summary.product));
  return html`
    <${Table} label="Products" kind="list products" head=${headings(columns, { view, change }, tickPage)}>
      ${rows.map(({ summary: { product } }, index) => html`
        <${Row} key=${product} ...${rows[index]} tick=${tick(`Tick ${product}`, [product])} />`)}
    <//>`;
}

/** @param {ProductRow & { tick: unknown }} props */
function Row({ summary, abc, demand, cover, cost, tick }) {
  const { product, group, supplier, policy, missesTarget } = summary;
  const firstSeen = useRef(policy?.version);
  // Two names for one animation, so that it plays again for each new version.
  const flash = !policy || policy.version === firstSeen.current ? '' : `flash-${policy.version % 2}`;
  const isGain = policy && policy.saving > 0 && !missesTarget;
  return html`
    <tr class=${flash}>
      <th scope="row">
        <div class="ticked">${tick}<div><${SubjectLink} kind="product" id=${product} /><${Marks} ...${summary} /></div></div>
      </th>
      <td class="words"><bdi>${group ?? '–'}</bdi></td>
      <td class="words">${supplier ? html`<${SubjectLink} kind="supplier" id=${supplier} />` : '–'}</td>
      <td>${abc ?? '–'}</td>
      <td>${units(demand)}</td>
      <td>${tenths(cover)}</td>
      <td>${amount(cost)}</td>
      <td class=${isGain ? 'good' : 'muted'}>${percent(policy?.saving)}</td>
      <td class=${missesTarget ? 'caution' : ''}>${percent(policy?.fillRate)}</td>
      <td class="muted">${policy ? html`v${policy.version} · <${Ago} time=${policy.changedAt} />` : '–'}</td>
    </tr>`;
}

/** @param {Summary} summary */
const Marks = ({ status, stalledSince, missesTarget, overridden, problem }) => html`
  ${status === 'ended' && html` <${Badge}>Ended<//>`}
  ${status === 'planning' && html` <${Badge} tone="info">Planning<//>`}
  ${stalledSince && html` <${Badge} tone="warning">Stalled<//>`}
  ${missesTarget && html` <${Badge} tone="warning">Misses target<//>`}
  ${status === 'failed' && html` <${Badge} tone="bad">Failed<//><p class="hint">${problem}</p>`}
  ${overridden.length > 0 && html`<p class="hint">Overridden: <bdi>${overridden.join(', ')}</bdi></p>`}`;
