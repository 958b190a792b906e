import { capitalized, count, whole } from '../lib/format.js';
import { address } from '../lib/http.js';
import { html, useEffect, useState } from '../lib/ui.js';
import { Failure } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { TimeChart } from '../parts/time-chart.js';
import { JobProgress, useJob } from './job.js';
import { StorePicker } from './locations.js';

export function Stock({ id, network, result, period }) {
  const [store, setStore] = useState();
  const stock = useJob(() => ({ url: address('/ui/product/stock-path', { id, store }) }));
  useEffect(() => {
    stock.run();
  }, [store, result.version]);
  const data = stock.result;
  const levels = result.policy.stores.find(each => each.id === store);
  const lines = ({ warehouse, stores }) => (levels
    ? [
      { label: 'In the store', colour: 'plan', filled: true, values: stores },
      { label: 'Reorder point', colour: 'other', dashed: true, values: stores.map(() => levels.reorderPoint) },
    ]
    : [
      { label: 'In the stores', colour: 'plan', filled: true, values: stores },
      ...(network.warehouse ? [{ label: 'In the warehouse', colour: 'other', values: warehouse }] : []),
    ]);
  return html`
    <${Card} title="Stock over time" about="One simulated run of these levels.${network.lostSales ? '' : ' Below zero is a backorder.'}"
      actions=${html`<${StorePicker} label="Store whose stock is shown" network=${network} store=${store} onStore=${setStore} />`}>
      <${Failure} error=${stock.error} retry=${stock.run} />
      ${stock.busy && html`<div class="placeholder"><${JobProgress} progress=${stock.progress} steps=${['replay']} /></div>`}
      ${!stock.busy && data && html`
        <${TimeChart} format=${whole} lines=${lines(data)} periods=${data.stores.map((_, index) => `${capitalized(period)} ${index + 1}`)}
          description="Over ${count(data.stores.length, period)}, store stock runs from ${whole(Math.min(...data.stores))} to ${whole(Math.max(...data.stores))} units." />`}
    <//>`;
}
