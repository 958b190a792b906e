// @ts-check
import { capitalized, signed, units } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Badge } from '../parts/feedback.js';
import { Table } from '../parts/layout.js';

/**
 * The chart's figures in words.
 * @param {{ periods: import('./sales-chart.js').Period[], period: string }} props
 */
export function SalesTable({ periods, period }) {
  const coming = periods.filter(each => each.mean !== undefined);
  const past = periods.filter(each => each.mean === undefined).reverse();
  const parts = ['Baseline', 'Promotions', 'Adjustments', 'Forecast', 'Likely range'];
  return html`
    <details>
      <summary>The figures as a table</summary>
      <div class="columns wide-first">
        <${Table} label="Coming ${period}s" kind="tall" head=${[capitalized(period), ...parts]}>
          ${coming.map(each => html`
            <tr>
              <th scope="row">${each.name}</th>
              <td>${units(each.baseline)}</td>
              <td>${signed(each.promotions, units)}</td>
              <td>${signed(each.adjustments, units)}</td>
              <td class="strong">${units(each.mean)}</td>
              <td>${units(each.low)} to ${units(each.high)}</td>
            </tr>`)}
        <//>
        <${Table} label="Past ${period}s" kind="tall" head=${[capitalized(period), 'Sold', 'Due to promotions']}>
          ${past.map(each => html`
            <tr>
              <th scope="row">${each.name} ${each.odd !== null && html`<${Badge} tone="bad">Odd figure<//>`}</th>
              <td class="strong">${units(each.sold)}</td>
              <td>${signed(each.promotions, units)}</td>
            </tr>`)}
        <//>
      </div>
    </details>`;
}
