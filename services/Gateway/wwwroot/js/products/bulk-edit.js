// @ts-check
import { count, whole, withPlaceInWords } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { address, postJson } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Close, Dialog } from '../parts/dialog.js';
import { Failure, Notice } from '../parts/feedback.js';
import { Form, Submit } from '../parts/forms.js';
import { termNames } from '../terms/location-fields.js';
import { useFieldProblems } from '../terms/problems.js';
import { useEditFields } from './edit-fields.js';

/**
 * @typedef {import('../lists/view.js').View} View
 * @typedef {{ size: number, products?: string[], filter?: View }} Scope
 * @typedef {{ changed: number, refused: { product: string, reason: string }[] }} Outcome
 */

const MostRefused = 200;

/**
 * The buttons that edit the ticked products or all that match the filter. `matching` is null while it is being counted.
 * @param {import('./table.js').Ticks & { filter: View, matching: number | null, onDone: () => void }} props
 */
export function BulkEdit({ ticked, onTicked, filter, matching, onDone }) {
  const [scope, setScope] = useState();
  const editTicked = () => setScope({ size: ticked.length, products: ticked });
  const editMatching = () => matching && setScope({ size: matching, filter });
  return html`
    <div class="row">
      <button class="small" aria-disabled=${!matching} onClick=${editMatching}>Edit all that match…</button>
      ${ticked.length > 0 && html`
        <button class="small primary" onClick=${editTicked}>Edit ${whole(ticked.length)} ticked…</button>
        <button class="small" onClick=${() => onTicked([])}>Untick all</button>`}
      ${scope && html`<${EditDialog} scope=${scope} onDone=${onDone} onClose=${() => setScope(undefined)} />`}
    </div>`;
}

/** @param {{ scope: Scope, onDone: () => void, onClose: () => void }} props */
function EditDialog({ scope, onDone, onClose }) {
  const { problemOf, attempt } = useFieldProblems(termNames);
  const [fields, change] = useEditFields(problemOf);
  const edit = useAction(async () => {
    const url = address('/ui/products/edit', scope.filter);
    const outcome = await attempt(postJson(url, { products: scope.products, ...change }));
    onDone();
    return outcome;
  });
  return html`
    <${Dialog} title="Edit ${count(scope.size, 'product')}" onClose=${onClose}>
      ${edit.result ? html`<${Edited} ...${edit.result} /><div class="row end"><${Close}>Close<//></div>` : html`
        <${Form} action=${edit}>
          ${fields}
          <${Failure} error=${edit.error} />
          <div class="row end"><${Close}>Cancel<//><${Submit} action=${edit} busy="Saving…">Save and plan again<//></div>
        <//>`}
    <//>`;
}

/** @param {Outcome} outcome */
const Edited = ({ changed, refused }) => html`
  <${Notice} tone=${refused.length > 0 ? 'warning' : 'good'}>
    Changed ${count(changed, 'product')}.${refused.length > 0 && ` ${whole(refused.length)} could not take the change:`}
  <//>
  ${refused.length > 0 && html`
    <ul class="notes">
      ${refused.slice(0, MostRefused).map(({ product, reason }) => html`
        <li><b><bdi>${product}</bdi></b>: ${withPlaceInWords(reason)}</li>`)}
      ${refused.length > MostRefused && html`<li>And ${whole(refused.length - MostRefused)} more.</li>`}
    </ul>`}`;
