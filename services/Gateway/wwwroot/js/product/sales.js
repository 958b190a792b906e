import { count, units } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Loaded } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { TimeChart } from '../parts/time-chart.js';
import { StorePicker } from './locations.js';

/** More would squeeze the forecast into a sliver. */
const MostPeriods = 130;

export function Sales({ id, round, network, notes, period }) {
  const [store, setStore] = useState();
  const sales = useData(address('/ui/product/sales', { id, store }), { version: round });
  return html`
    <${Card} title="Sales and forecast" about="Units a ${period}. Four ${period}s in five should fall inside the band."
      actions=${html`<${StorePicker} label="Store whose sales are shown" network=${network} store=${store} onStore=${setStore} />`}>
      <${Loaded} from=${sales} show=${data => html`<${Chart} ...${data} period=${period} />`} />
      ${notes.length > 0 && html`<ul class="notes hint">${notes.map(note => html`<li>${note}</li>`)}</ul>`}
    <//>`;
}

function Chart({ periods, units: sold, forecast, period }) {
  const ahead = figure => [...sold.map(() => null), ...forecast.map(each => each[figure])].slice(-MostPeriods);
  const next = forecast.length > 0 ? ` The forecast for the next is ${units(forecast[0].mean)} units.` : '';
  return html`
    <${TimeChart}
      description="Sales over ${count(sold.length, period)}.${next}"
      periods=${periods.slice(-MostPeriods)}
      lines=${[
        { label: 'Sold', colour: 'ink-soft', values: [...sold, ...forecast.map(() => null)].slice(-MostPeriods) },
        { label: 'Forecast', colour: 'plan', values: ahead('mean') },
      ]}
      band=${{ label: 'Likely range', colour: 'band', low: ahead('low'), high: ahead('high') }} />`;
}
