// @ts-check
import { amount, count, percent } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Stats } from '../parts/layout.js';

/**
 * @typedef {object} Figures
 * @property {number} cost
 * @property {number} textbookCost
 * @property {number} saving
 * @property {number | null} gap
 * @property {number} unbounded
 * @property {number} lowestFillRate
 * @property {number} missedTargets
 */

/** @param {Figures} figures */
export function Totals({ cost, textbookCost, saving, lowestFillRate, missedTargets }) {
  const comparison = missedTargets > 0
    ? html`<span class="caution">Not all gain: a fill-rate target is missed for ${count(missedTargets, 'product')}</span>`
    : `On the usual safety-stock rule, which costs ${amount(textbookCost)}`;
  return html`
    <${Stats} figures=${[
      { label: 'Cost a week', value: amount(cost), note: 'Holding, ordering and shortages, without purchases' },
      { label: 'Saving', value: percent(saving), good: saving > 0 && missedTargets === 0, note: comparison },
      { label: 'Lowest fill rate', value: percent(lowestFillRate), note: 'Share of demand served straight from the shelf' },
    ]} />`;
}

/** @param {Figures} figures */
export const TotalsExplained = ({ gap, unbounded }) => html`
  <details>
    <summary>About these figures</summary>
    <ul class="notes hint">
      <li>The figures above the list are for all products that have not been ended, whatever the filter.</li>
      <li>Class A makes the first 80% of the value of demand, B the next 15%, and C the rest.</li>
      <li>
        ${gap === null
          ? 'No lower bound on the cost is proven for these products.'
          : `The cost is ${percent(gap)} above a proven lower bound, so no other levels can save more than that.`}
        ${gap !== null && unbounded > 0 && ` This leaves out ${count(unbounded, 'product')} with no bound.`}
      </li>
    </ul>
  </details>`;
