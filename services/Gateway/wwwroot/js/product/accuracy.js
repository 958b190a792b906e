// @ts-check
import { count, percent, signed } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Table } from '../parts/layout.js';

/**
 * @typedef {Record<'forecast' | 'movingAverage' | 'seasonalNaive', { absoluteError: number, bias: number }>} Scores
 * @typedef {Scores & { periodsAhead: number, coverage: number }} Accuracy
 */

/** @type {[keyof Scores, string][]} */
const methods = [['forecast', 'This forecast'], ['movingAverage', 'Moving average'], ['seasonalNaive', 'Seasonal naive']];

/**
 * How near the forecasts of a backtest came, beside two simple rules.
 * @param {{ accuracy?: Accuracy[], period: string }} props
 */
export function ForecastAccuracy({ accuracy = [], period }) {
  const ahead = (/** @type {Accuracy} */ each) => `${count(each.periodsAhead, period)} ahead`;
  return accuracy.length > 0 && html`
    <${Table} label="Forecast accuracy" head=${['Forecast error', ...accuracy.map(ahead), 'Bias']}>
      ${methods.map(([method, label]) => html`
        <tr>
          <th scope="row">${label}</th>
          ${accuracy.map(each => html`<td>${percent(each[method].absoluteError)}</td>`)}
          <td>${signed(accuracy[0][method].bias, percent)}</td>
        </tr>`)}
    <//>
    <p class="hint">
      Errors are by store, as shares of sales. A bias above 0 means forecasts that were too high, ${ahead(accuracy[0])}.
      The 80% band held ${accuracy.map(each => `${percent(each.coverage)} of the figures ${ahead(each)}`).join(', and ')}.
    </p>`;
}
