import { signed, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Notice } from '../parts/feedback.js';
import { Card, Table } from '../parts/layout.js';
import { grades } from './grades.js';
import { RegionMap } from './region-map.js';

export function SecondOrder({ plan, map }) {
  const { ordered, forecast, wholeUnits } = plan;
  const row = (label, figure, kind) => html`<tr><th scope="row">${label}</th>${grades.map(([grade]) => html`<td class=${kind}>${figure(grade)}</td>`)}</tr>`;
  return html`
    <div class="columns">
      <${Card} title="Second order" about="On all the signals so far.">
        <div role="status">
          <p class="advice">${plan.advice}</p>
          ${plan.gainOverKeeping >= 0.5 && html`<p>That adds <b class="good">${whole(plan.gainOverKeeping)}</b> to the expected profit, against leaving the order as it is.</p>`}
        </div>
        <${Table} label="The second order" head=${['Units', ...grades.map(([, label]) => label)]}>
          ${row('Demand now expected', grade => `${whole(forecast.mean[grade])} ± ${whole(forecast.sd[grade])}`)}
          ${row('First order', grade => whole(ordered[grade]))}
          ${row('Buy or return', grade => signed(wholeUnits.buy[grade] - wholeUnits.return[grade], whole), 'strong')}
          ${row('Stock for the season', grade => whole(wholeUnits.finalQuantity[grade]))}
        <//>
        <ul class="notes hint">${plan.reasons.map(reason => html`<li>${reason}</li>`)}</ul>
        ${plan.warnings.map(warning => html`<${Notice} tone="warning">${warning}<//>`)}
      <//>
      <${Card} title="The nine regions" about="Where the first order lies decides what to do with each product.">
        <${RegionMap} map=${map} plan=${plan} />
      <//>
    </div>`;
}
