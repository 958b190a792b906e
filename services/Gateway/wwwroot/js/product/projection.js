// @ts-check
import { count, units, whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Loaded } from '../parts/feedback.js';
import { Select } from '../parts/forms.js';
import { Card } from '../parts/layout.js';
import { TimeChart } from '../parts/time-chart.js';
import { locationName } from './orders.js';

/** @typedef {{ onHand: number, low: number, high: number, deliveries: number, unserved: number }} ProjectedPeriod */
/** @typedef {{ periods: string[], stock: ProjectedPeriod[] }} Projected */

/** @param {{ id: string, orders: import('./orders.js').Orders, period: string }} props */
export function Projection({ id, orders, period }) {
  // Held by name, since a location's place in the list changes when another closes.
  const [picked, setPicked] = useState();
  const keys = orders.lines.map(line => `${line.isWarehouse}:${line.order.id}`);
  const line = keys.includes(picked) ? keys.indexOf(picked) : undefined;
  const projection = useData(address('/ui/product/projection', { id, line }), { version: orders.round });
  const options = [[undefined, 'All locations'], ...orders.lines.map((each, index) => [keys[index], locationName(each)])];
  const picker = keys.length > 1 && html`
    <${Select} class="small" aria-label="Location whose stock is shown"
      options=${options} value=${picked} onChange=${setPicked} />`;
  return html`
    <${Card} title="Projected stock" actions=${picker}
      about="Units left at the end of each ${period}, with today's orders and those that will follow.">
      <${Loaded} from=${projection}
        show=${(/** @type {Projected} */ data) => html`<${Chart} ...${data} period=${period} />`} />
    <//>`;
}

/** @param {Projected & { period: string }} props */
function Chart({ periods, stock, period }) {
  const values = (/** @type {keyof ProjectedPeriod} */ figure) => stock.map(each => each[figure]);
  const total = (/** @type {keyof ProjectedPeriod} */ figure) => values(figure).reduce((sum, value) => sum + value, 0);
  const span = count(stock.length, period);
  const range = `${whole(Math.min(...values('onHand')))} to ${whole(Math.max(...values('onHand')))}`;
  return html`
    <${TimeChart} periods=${periods} description="Over ${span}, expected stock runs from ${range} units."
      lines=${[
        { label: 'Expected stock', colour: 'plan', values: values('onHand') },
        { label: 'Deliveries', colour: 'other', dashed: true, values: values('deliveries') },
      ]}
      band=${{ label: 'Likely range', colour: 'band', low: values('low'), high: values('high') }} />
    <p class="hint">
      Four outcomes in five lie in the band. Over ${span}, about ${whole(total('deliveries'))} units arrive,
      and demand for ${units(total('unserved'))} finds an empty shelf.
    </p>`;
}
