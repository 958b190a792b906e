// @ts-check
import { count, whole } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { requestJson } from '../lib/http.js';
import { html, useEffect, useState } from '../lib/ui.js';
import { DropZone } from '../parts/drop-zone.js';
import { Failure, Notice, Working } from '../parts/feedback.js';
import { Field } from '../parts/forms.js';
import { Table } from '../parts/layout.js';

/** @typedef {{ count: number, first: string[] }} SomeNames */
/**
 * @typedef {object} Reading
 * @property {number} products
 * @property {number} pairs
 * @property {{ product: string | null, location: string | null, minimum: string, maximum: string }} columns
 * @property {{ product: string, levels: import('../product/overrides.js').Override }[]} firstRows
 * @property {SomeNames} unknownProducts
 * @property {SomeNames} unknownLocations
 * @property {SomeNames} incomplete
 * @property {boolean} hasWarehouse
 * @property {{ text: string }[]} notes
 */
/** @typedef {Event & { target: HTMLInputElement }} InputChange */

/** @param {{ onImport: () => void }} props */
export function Import({ onImport }) {
  const [file, setFile] = useState();
  const [warehouse, setWarehouse] = useState('warehouse');
  /** @param {boolean} preview @param {AbortSignal} [signal] */
  function sendFile(preview, signal) {
    const body = new FormData();
    body.set('levels', file);
    body.set('warehouse', warehouse);
    body.set('preview', String(preview));
    return requestJson('/ui/own-levels', { method: 'POST', body, signal });
  }
  const read = useAction((/** @type {null} */ _, /** @type {AbortSignal} */ signal) => sendFile(true, signal));
  const store = useAction(async () => {
    await sendFile(false);
    setFile(undefined);
    onImport();
  });
  useEffect(() => {
    store.reset();
    if (file) read.run(null);
    else read.reset();
  }, [file, warehouse]);

  const nameInput = (/** @type {object} */ props) => html`
    <input ...${props} defaultValue=${warehouse}
      onChange=${(/** @type {InputChange} */ event) => setWarehouse(event.target.value)} />`;
  return html`
    <${DropZone} label="Min/max file" slim onFiles=${(/** @type {File[]} */ [first]) => setFile(first)}>
      <b><bdi>${file?.name ?? 'Import your levels'}</bdi></b>
      <span class="muted own-layout">CSV or Excel, with the columns product, location, min and max.</span>
      <span class="button small">${file ? 'Choose another' : 'Choose a file'}</span>
    <//>
    ${file && html`
      <div class="fields"><${Field} label="The warehouse's name" control=${nameInput} /></div>
      <${Failure} error=${read.error ?? store.error} />
      ${read.busy ? html`<${Working}>Reading…<//>` : read.result && html`
        <${HowItWasRead} ...${read.result} />
        ${read.result.products > 0 && html`
          <div class="row">
            <button class="primary" aria-disabled=${Boolean(store.busy)} onClick=${() => store.busy || store.run(null)}>
              Compare ${count(read.result.products, 'product')}
            </button>
            <p class="hint">Levels that you imported before stay for the other products, which are compared too.</p>
          </div>`}`}`}`;
}

/** @param {string} what @param {SomeNames} names */
function listed(what, names) {
  const more = names.count > names.first.length ? ` and ${whole(names.count - names.first.length)} more` : '';
  return names.count > 0 && `${what}: ${names.first.map(name => `“${name}”`).join(', ')}${more}.`;
}

/** @param {Reading} reading */
function HowItWasRead({ products, pairs, columns, firstRows, notes, ...gaps }) {
  const warnings = [
    listed('Left out, since there is no such product', gaps.unknownProducts),
    listed('Left out, since there is no such location', gaps.unknownLocations),
    !gaps.hasWarehouse && gaps.unknownLocations.count > 0 && 'If one of them is the warehouse, enter its name above.',
    listed('Without a row for one of their stores', gaps.incomplete),
    ...notes.map(note => note.text),
  ].filter(Boolean);
  /** @param {string} role @param {string | null} header */
  const from = (role, header) => (header === null ? role : `${role}, from “${header}”`);
  const head = [
    from('Product', columns.product), from('Location', columns.location),
    from('Reorder at', columns.minimum), from('Order up to', columns.maximum),
  ];
  return html`
    <p role="status">
      Read ${count(pairs, 'row')} for ${count(products, 'product')}. At or below its min, a location orders up to its max.
      The warehouse counts its own stock and open orders.
    </p>
    ${firstRows.length > 0 && html`
      <${Table} label="The first rows as they were read" kind="sheet" head=${head}>
        ${firstRows.map(({ product, levels }) => html`
          <tr>
            <td><bdi>${product}</bdi></td><td><bdi>${levels.store ?? 'Warehouse'}</bdi></td>
            <td>${whole(levels.reorderPoint)}</td><td>${whole(levels.orderUpTo)}</td>
          </tr>`)}
      <//>`}
    ${warnings.length > 0 && html`
      <${Notice} tone="warning"><ul class="notes">${warnings.map(warning => html`<li>${warning}</li>`)}</ul><//>`}`;
}
