// @ts-check
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Loaded } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { StorePicker } from '../product/locations.js';
import { OddFigures } from './odd-figures.js';
import { SalesChart } from './sales-chart.js';

/**
 * @typedef {import('./shapes.js').Planning} Planning
 * @typedef {import('./shapes.js').Sales} Sales
 */

/** @param {Planning & { network: object, notes: string[], allStores: Sales }} props */
export function Sales(props) {
  const { network, notes, period, forecast, allStores } = props;
  const [store, setStore] = useState();
  const outliers = forecast.outliers.filter(outlier => outlier.store === (store ?? outlier.store));
  const chart = (/** @type {Sales} */ sales) =>
    html`<${SalesChart} sales=${sales} oddPeriods=${outliers.map(outlier => outlier.period)} period=${period} />`;
  const picker = html`
    <${StorePicker} label="Store whose sales are shown" network=${network} store=${store} onStore=${setStore} />`;
  return html`
    <${Card} title="Sales and forecast" actions=${picker}
      about="Units a ${period}. Four ${period}s in five should fall inside the band.">
      ${store === undefined ? chart(allStores) : html`<${OneStore} ...${props} store=${store} show=${chart} />`}
      <${OddFigures} ...${props} />
      ${notes.length > 0 && html`<ul class="notes hint">${notes.map(note => html`<li>${note}</li>`)}</ul>`}
    <//>`;
}

/** @param {Planning & { store: string, show: (sales: Sales) => unknown }} props */
function OneStore({ id, store, version, show }) {
  const sales = useData(address('/ui/product/sales', { id, store }), { version });
  return html`<${Loaded} from=${sales} show=${show} />`;
}
