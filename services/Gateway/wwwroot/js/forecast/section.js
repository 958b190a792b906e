// @ts-check
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { Loaded } from '../parts/feedback.js';
import { Adjustments } from './adjustments.js';
import { Promotions } from './promotions.js';
import { Sales } from './sales.js';

/** @typedef {import('./shapes.js').Forecast} Forecast */

/**
 * What the fit found and the planner has said, with the names of a year's coming periods.
 * @param {string} id
 * @param {{ period: string, plan: { network: { stores: { id: string }[] } } | null }} product
 */
export function useForecast(id, product) {
  // The stores' own figures are not used, so one store's are all that is asked for.
  const store = product.plan?.network.stores[0].id;
  const periods = store === undefined ? 0 : { day: 366, month: 24 }[product.period] ?? 52;
  return useData(address('/ui/product/forecast', { id, store, periods }), { version: product });
}

/**
 * The chart, and under it what the planner knows of the periods to come.
 * @param {Omit<import('./shapes.js').Planning, 'calendar' | 'stores'> & { network: { stores: { id: string }[] } }} props
 */
export function ForecastSection({ network, ...props }) {
  const { id, forecast, version } = props;
  const allStores = useData(address('/ui/product/sales', { id }), { version });
  /** @param {import('./shapes.js').Sales} sales */
  function show(sales) {
    const calendar = { past: sales.periods.slice(0, sales.units.length), coming: forecast.periods };
    const planning = { ...props, calendar, stores: network.stores.map(store => store.id) };
    return html`
      <${Sales} ...${planning} network=${network} allStores=${sales} />
      ${forecast.fitted && html`
        <div class="columns"><${Promotions} ...${planning} /><${Adjustments} ...${planning} /></div>`}`;
  }
  return html`<${Loaded} from=${allStores} show=${show} />`;
}
