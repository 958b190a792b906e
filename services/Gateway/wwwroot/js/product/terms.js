// @ts-check
import { whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address, postJson } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { FormDialog, Opener } from '../parts/dialog.js';
import { Loaded, Notice } from '../parts/feedback.js';
import { Card, Table } from '../parts/layout.js';
import { termNames, useLocationFields } from '../terms/location-fields.js';
import { useFieldProblems } from '../terms/problems.js';
import { daysInWords, leadTimeInWords, recordInWords, span } from '../terms/words.js';

/**
 * @typedef {object} LocationTerms
 * @property {string | null} store
 * @property {number} leadTime
 * @property {number} leadTimePart
 * @property {number[] | null} leadTimeProbabilities
 * @property {number} casePack
 * @property {number} minimumOrder
 * @property {number | null} capacity
 * @property {number | null} unitSize
 * @property {{ source: string, fields: import('../terms/words.js').Timing }[]} given The strongest is last.
 *
 * @typedef {{ problem: string | null, locations: LocationTerms[] }} ProductTerms
 * @typedef {{ id: string, period: string, onChange: () => void }} Product
 */

const head = [
  'Location',
  ...['Lead time', 'Days'].map(label => html`<th scope="col" class="words">${label}</th>`),
  'Case pack', 'Minimum order', 'Capacity', 'Unit size',
];

/** @type {Record<string, string>} */
const sources = { general: 'General terms', supplier: "The supplier's", product: "The product's own", planner: 'Edited' };

/** @param {Product & { version: unknown }} props */
export function Terms({ id, period, version, onChange }) {
  const terms = useData(address('/ui/product/terms', { id }), { version });
  const edit = terms.data && html`
    <${Opener} label="Change terms…" dialog=${TermsDialog} id=${id} period=${period} locations=${terms.data.locations}
      onChange=${onChange} />`;
  return html`
    <${Card} title="Lead times and limits" actions=${edit}>
      <${Loaded} from=${terms} show=${(/** @type {ProductTerms} */ { problem, locations }) => html`
        ${problem && html`
          <${Notice} tone="warning">It is planned without its supplier's lead time and order days. ${problem}<//>`}
        <${Table} label="Terms by location" kind="tall" head=${head}>
          ${locations.map(location => html`<${Row} terms=${location} period=${period} />`)}
        <//>`} />
    <//>`;
}

/** @param {{ terms: LocationTerms, period: string }} props */
function Row({ terms, period }) {
  const planned = recordInWords({ leadTimeProbabilities: terms.leadTimeProbabilities ?? undefined }, period)
    || span(terms.leadTime + terms.leadTimePart, period);
  const layer = terms.given.findLast(({ fields }) => leadTimeInWords(fields, period));
  const typed = layer && leadTimeInWords(layer.fields, period);
  const origin = layer && sources[layer.source] + (typed === planned ? '' : `: ${typed}`);
  const days = terms.given.map(({ fields }) => daysInWords(fields, period)).findLast(words => words);
  return html`
    <tr>
      <th scope="row"><bdi>${terms.store ?? 'Warehouse'}</bdi></th>
      <td class="words">${planned}${origin && html` <small class="muted">· ${origin}</small>`}</td>
      <td class="words">${days ?? 'Any'}</td>
      <td>${whole(terms.casePack)}</td>
      <td>${whole(terms.minimumOrder || null)}</td>
      <td>${whole(terms.capacity)}</td>
      <td>${terms.unitSize ?? '–'}</td>
    </tr>`;
}

/** @param {Product & { locations: LocationTerms[], onClose: () => void }} props */
function TermsDialog({ id, period, locations, onChange, onClose }) {
  const stores = locations.flatMap(({ store }) => (store === null ? [] : [store]));
  const { problemOf, attempt } = useFieldProblems(termNames);
  const [fields, edit] = useLocationFields({ stores, hasWarehouse: stores.length < locations.length, period }, problemOf);
  async function save() {
    if (!edit) throw new Error('Fill in a term first.');
    await attempt(postJson(address('/ui/product/terms', { id }), edit));
    onChange();
  }
  return html`
    <${FormDialog} title="Change terms" yes="Save and plan again" onSave=${save} onClose=${onClose}>
      <p class="muted">What you leave empty stays as it is.</p>
      ${fields}
    <//>`;
}
