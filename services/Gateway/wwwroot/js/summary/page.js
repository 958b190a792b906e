// @ts-check
import { amount, count, percent, tenths, whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { html } from '../lib/ui.js';
import { Empty, Loaded, Notice } from '../parts/feedback.js';
import { Card, PageHead, Stats, Table } from '../parts/layout.js';
import { OwnLevels } from './own-levels.js';

/** @typedef {{ units: number, value: number | null, weeksOfCover: number | null }} Stock */
/**
 * @typedef {object} Totals
 * @property {number} products
 * @property {number} counted Those with stock figures.
 * @property {number} unvalued Those without a unit cost.
 * @property {(Stock & { weeks: number })[]} projected
 * @property {number | null} cost A week, without purchases.
 * @property {number | null} textbookCost
 * @property {number | null} saving
 * @property {number} missedTargets
 */
/** @typedef {Stock & Totals} Summary */

const WeeksShown = [1, 2, 4, 8, 13];

export function Page() {
  const summary = useData('/ui/summary', { live: () => true });
  return html`
    <${PageHead} title="Summary">What the stock is worth, how long it lasts, and what the plan saves.<//>
    <${Loaded} from=${summary} show=${(/** @type {Summary} */ data) => (data.products === 0
      ? html`<${Empty} title="No products yet" action=${html`<a class="button primary" href="/start">Start</a>`} />`
      : html`<${Headline} ...${data} /><${StockAhead} ...${data} /><${OwnLevels} />`)} />`;
}

/** @param {Summary} summary */
function Headline(summary) {
  const { counted, units, value, weeksOfCover, cost, textbookCost, saving, missedTargets } = summary;
  const figures = [
    {
      label: 'Stock value',
      value: whole(value),
      note: counted > 0 ? `${whole(units)} units on hand` : 'No stock has been counted',
    },
    { label: 'Weeks of cover', value: tenths(weeksOfCover), note: 'At the forecast demand' },
    { label: 'Cost a week', value: amount(cost), note: 'Holding, ordering and shortages; no purchases' },
    {
      label: 'Saving',
      value: percent(saving),
      good: (saving ?? 0) > 0 && missedTargets === 0,
      note: `On the textbook rule's ${amount(textbookCost)} a week`,
    },
  ];
  return html`
    <${Stats} figures=${figures} />
    ${missedTargets > 0 && html`
      <${Notice} tone="warning">
        <p>
          <b>A fill-rate target is missed in ${count(missedTargets, 'product')}.</b>${' '}
          Part of the saving may come from serving less than you asked for.
        </p>
      <//>`}`;
}

/** @param {Summary} summary */
function StockAhead(summary) {
  const { products, counted, unvalued, projected } = summary;
  if (counted === 0) {
    return html`
      <${Card} title="Stock now and ahead">
        <p class="muted">No product's stock is known. <a href="/">Add a stock count</a></p>
      <//>`;
  }
  const rows = [{ ...summary, weeks: 0 }, ...projected.filter(({ weeks }) => WeeksShown.includes(weeks))];
  const sizeOf = (/** @type {Stock} */ stock) => stock.value ?? stock.units;
  const largest = Math.max(...rows.map(sizeOf)) || 1;
  return html`
    <${Card} title="Stock now and ahead"
      about="What is expected to be on hand if the proposed orders are placed. Ahead, goods on the road are not counted.">
      <${Table} label="Stock by week" kind="stock-ahead" head=${['When', 'Value', 'Units', 'Weeks of cover']}>
        ${rows.map(row => html`
          <tr>
            <th scope="row">
              <span>${row.weeks === 0 ? 'Now' : `In ${count(row.weeks, 'week')}`}</span>
              <span class="meter" aria-hidden="true"><i style=${{ width: `${100 * sizeOf(row) / largest}%` }}></i></span>
            </th>
            <td class="strong">${whole(row.value)}</td>
            <td>${whole(row.units)}</td>
            <td>${tenths(row.weeksOfCover)}</td>
          </tr>`)}
      <//>
      <p class="hint">
        Stock is known for ${whole(counted)} of ${count(products, 'product')}.
        ${unvalued > 0 && ` The value leaves out ${count(unvalued, 'product')} without a unit cost.`}
      </p>
    <//>`;
}
