// @ts-check
import { readNumbers, writeNumber } from '../lib/numbers.js';
import { terms } from '../lib/terms.js';
import { html, useState } from '../lib/ui.js';
import { NumberField, SelectField, useTexts } from '../parts/forms.js';
import { Checkbox } from '../parts/inputs.js';
import { recordInWords } from './words.js';

export const leadTimeNames = ['leadTime', 'leadTimeDays', 'leadTimeSd', 'leadTimeSdDays'];

/** @param {number} [value] */
const written = value => (value === undefined ? '' : writeNumber(value));

/**
 * Gives the fields of a lead time and its spread, and the terms that they stand for.
 * @param {import('./words.js').Timing} given
 * @param {string} period
 * @param {import('./problems.js').ProblemOf} problemOf
 * @returns {[unknown, import('./words.js').Timing]}
 */
export function useLeadTimeFields(given, period, problemOf) {
  const { leadTime, leadTimeDays, leadTimeSd, leadTimeSdDays, pastLeadTimeDays, leadTimeProbabilities } = given;
  const [texts, bind] = useTexts({
    typed: { length: written(leadTimeDays ?? leadTime), spread: written(leadTimeSdDays ?? leadTimeSd) },
  });
  // Settings may give the one in periods and the other in days, and keep that until a unit is chosen here.
  const [inDays, setInDays] = useState({
    length: leadTimeDays !== undefined,
    spread: leadTimeSd === undefined && (leadTimeSdDays ?? leadTimeDays) !== undefined,
  });
  const record = recordInWords(given, period);
  const [keepsRecord, setKeepsRecord] = useState(Boolean(record));

  const rules = { length: inDays.length ? terms.leadTimeDays : terms.leadTime, spread: {} };
  /** @param {boolean} days */
  const unit = days => (days ? 'days' : `${period}s`);
  const fields = html`
    <div class="fields">
      <${NumberField} label="Lead time" unit=${unit(inDays.length)} rules=${rules.length} ...${bind('typed', 'length')}
        problem=${problemOf('leadTime', 'leadTimeDays')} />
      ${!keepsRecord && html`
        <${NumberField} label="Spread" unit=${unit(inDays.spread)} rules=${rules.spread} ...${bind('typed', 'spread')}
          hint="The standard deviation, if it varies." problem=${problemOf('leadTimeSd', 'leadTimeSdDays')} />`}
      ${period !== 'day' && html`
        <${SelectField} label="Counted in" value=${inDays.length} options=${[false, true].map(days => [days, unit(days)])}
          onChange=${(/** @type {boolean} */ days) => setInDays({ length: days, spread: days })} />`}
    </div>
    ${record && html`<${Checkbox} checked=${keepsRecord} onChange=${setKeepsRecord}>Plan for ${record}<//>`}`;

  const { length, spread } = readNumbers(texts.typed, rules);
  const variation = keepsRecord
    ? { pastLeadTimeDays, leadTimeProbabilities }
    : { [inDays.spread ? 'leadTimeSdDays' : 'leadTimeSd']: spread };
  return [fields, { [inDays.length ? 'leadTimeDays' : 'leadTime']: length, ...variation }];
}
