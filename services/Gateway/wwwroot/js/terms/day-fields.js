// @ts-check
import { readNumber } from '../lib/numbers.js';
import { html, useState } from '../lib/ui.js';
import { FieldProblem, NumberField } from '../parts/forms.js';
import { Checkboxes, TextField } from '../parts/inputs.js';

const weekdays = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const everyRules = { whole: true, min: 1 };

const kinds = {
  orders: { label: 'Order days', names: ['orderDays', 'orderEvery', 'firstOrder'] },
  deliveries: { label: 'Delivery days', names: ['deliveryDays', 'deliveryEvery', 'firstDelivery'] },
};

export const dayNames = [...kinds.orders.names, ...kinds.deliveries.names];

/**
 * Gives the fields for the days of orders or of deliveries, and the terms that they stand for.
 * @param {keyof typeof kinds} kind
 * @param {Record<string, any>} given
 * @param {string} period
 * @param {import('./problems.js').ProblemOf} problemOf
 * @returns {[unknown, import('./words.js').Timing]}
 */
export function useDayFields(kind, given, period, problemOf) {
  const { label, names: [daysName, everyName, firstName] } = kinds[kind];
  const [days, setDays] = useState(given[daysName] ?? []);
  const [every, setEvery] = useState(String(given[everyName] ?? ''));
  const [first, setFirst] = useState(given[firstName] ?? '');
  const fields = html`
    <fieldset>
      <legend>${label}</legend>
      <${Checkboxes} label="Weekdays" names=${weekdays} ticked=${days} onChange=${setDays} />
      <${FieldProblem} problem=${problemOf(daysName)} />
      <div class="fields">
        <${NumberField} label="Once in" unit="${period}s" rules=${everyRules} text=${every} onText=${setEvery}
          hint="If not every ${period}." problem=${problemOf(everyName)} />
        <${TextField} label="Starting on" text=${first} onText=${setFirst} hint="Such as 2025-01-06."
          problem=${problemOf(firstName)} />
      </div>
    </fieldset>`;
  return [fields, {
    [daysName]: days.length > 0 ? days : undefined,
    [everyName]: readNumber(every, everyRules).value,
    [firstName]: first.trim() || undefined,
  }];
}
