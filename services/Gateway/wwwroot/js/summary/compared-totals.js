// @ts-check
import { amount, count, percent, units } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Table } from '../parts/layout.js';
import { fillRate, isGood } from './sides.js';

/** @typedef {import('./sides.js').SideBySide} SideBySide */

/** @param {{ priced: SideBySide, replayed: SideBySide | null }} props */
export const ComparedTotals = ({ priced, replayed }) => html`
  <div class="columns">
    <${Totals} title="On the forecast" sides=${priced} about="Both sets of levels, simulated on the coming demand." />
    ${replayed && html`
      <${Totals} title="On your latest sales" sides=${replayed}
        about="Your levels beside the orders that this planner would have proposed, without hindsight." />`}
  </div>`;

/** @param {{ title: string, about: string, sides: SideBySide }} props */
function Totals({ title, about, sides }) {
  const { own, ours, products, missedTargets } = sides;
  const saving = own.cost - ours.cost;
  const share = own.cost > 0 ? ` (${percent(Math.abs(saving) / own.cost)})` : '';
  const verdict = `${amount(Math.abs(saving))} ${saving >= 0 ? 'less' : 'more'} a week${share}`;
  /** @param {string} name @param {import('./sides.js').Week} week */
  const row = (name, week) => html`
    <tr>
      <th scope="row">${name}</th>
      <td>${amount(week.cost)}</td><td>${fillRate(week)}</td><td>${units(week.stock)}</td>
    </tr>`;
  return html`
    <div class="stack tight" role="group" aria-label=${title}>
      <h3>${title}</h3>
      <p>
        Ours costs <b class=${isGood(sides) ? 'good' : ''}>${verdict}</b>,
        at a fill rate of ${fillRate(ours)} against your ${fillRate(own)}.
      </p>
      ${missedTargets > 0 && html`<p class="bad">Ours misses a fill-rate target in ${count(missedTargets, 'product')}.</p>`}
      <${Table} label="Totals ${title.toLowerCase()}" head=${['Levels', 'Cost a week', 'Fill rate', 'Mean stock']}>
        ${row('Yours', own)}${row('Ours', ours)}
      <//>
      <p class="hint">${about} ${count(products, 'product')}, without purchases.</p>
    </div>`;
}
