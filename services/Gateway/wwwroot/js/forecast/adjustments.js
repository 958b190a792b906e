// @ts-check
import { count, signed, units, whole } from '../lib/format.js';
import { address, send } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { CommandButton, useCommands } from '../lists/commands.js';
import { Opener } from '../parts/dialog.js';
import { Badge } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { AdjustmentForm } from './adjustment-form.js';
import { scopeInWords } from './scope.js';

/** @typedef {import('./shapes.js').Adjustment} Adjustment */

/** @param {import('./shapes.js').Planning} props */
export function Adjustments(props) {
  const { id, period, forecast, onChange } = props;
  const [run, outcome] = useCommands(onChange);
  const latestFirst = forecast.adjustments
    .toSorted((one, other) => other.from.localeCompare(one.from, 'en', { numeric: true }));

  /** @param {Adjustment} adjustment */
  function row({ id: adjustment, store, from, until, kind, value, note, review }) {
    const where = scopeInWords({ from, until, stores: store === null ? null : [store] });
    const what = {
      factor: `× ${value}`,
      units: `${signed(value, units)} units a ${period}`,
      forecast: 'Your own forecast',
    }[kind];
    const remove = {
      label: 'Remove',
      name: `Remove the adjustment of ${where}`,
      send: () => send(address(`/ui/product/adjustments/${adjustment}`, { id }), { method: 'DELETE' }),
      question: { title: 'Remove this adjustment?', text: `${where}: ${what}.` },
    };
    return html`
      <li class="row listed" key=${adjustment}>
        <div class="grow">
          <b><bdi>${where}</bdi></b>
          <p class="muted">${what}${note && html`, <bdi>${note}</bdi>`}</p>
          ${review && html`<${Review} ...${review} period=${period} />`}
        </div>
        <${CommandButton} command=${remove} run=${run} />
      </li>`;
  }
  return html`
    <${Card} title="Adjustments" about="What you know and the sales do not show."
      actions=${html`<${Opener} label="Adjust the forecast…" dialog=${AdjustmentForm} ...${props} />`}>
      ${outcome}
      ${latestFirst.length > 0 ? html`<ul class="rows long">${latestFirst.map(row)}</ul>`
        : html`<p class="muted none">The forecast is not adjusted.</p>`}
    <//>`;
}

/** @param {import('./shapes.js').Review & { period: string }} props */
const Review = ({ helped, periods, sold, adjusted, unadjusted, adjustedError, unadjustedError, period }) => html`
  <p class="review">
    <${Badge} tone=${helped ? 'good' : 'warning'}>${helped ? 'Helped' : 'Did not help'}<//>
    ${` ${whole(sold)} sold in ${count(periods, period)}. The forecast was ${units(adjusted)} with it and `}
    ${`${units(unadjusted)} without. The errors add up to ${units(adjustedError)} against ${units(unadjustedError)}.`}
  </p>`;
