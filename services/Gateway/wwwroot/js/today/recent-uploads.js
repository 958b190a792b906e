// @ts-check
import { count } from '../lib/format.js';
import { useAction, useData } from '../lib/hooks.js';
import { send } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Confirm } from '../parts/confirm.js';
import { Badge, Failure } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { Ago } from '../parts/names.js';

/**
 * @typedef {object} Entry
 * @property {string} id
 * @property {string} receivedAt
 * @property {string} mode
 * @property {string[]} files
 * @property {number} products
 * @property {boolean} complete
 * @property {string | null} undoneAt
 */

const [Few, Many] = [5, 100];

/** @param {Entry} entry */
const nameOf = entry => entry.files.join(', ') || 'Lead times and costs';

/** @param {{ version: number, onUndone: () => void }} props */
export function RecentUploads({ version, onUndone }) {
  const [limit, setLimit] = useState(Few);
  const uploads = useData(`/api/uploads?limit=${limit}`, { version });
  const [asked, setAsked] = useState();
  const undo = useAction(async (/** @type {Entry} */ entry) => {
    await send(`/api/uploads/${encodeURIComponent(entry.id)}/undo`, { method: 'POST' });
    uploads.reload();
    onUndone();
  });
  /** @type {Entry[]} */
  const entries = uploads.data ?? [];
  return (entries.length > 0 || uploads.error) && html`
    <${Card} title="Recent uploads">
      <${Failure} error=${uploads.error} retry=${uploads.reload} />
      <${Failure} error=${undo.error} />
      <ul class="rows">
        ${entries.map(entry => html`<${Upload} key=${entry.id} entry=${entry} onUndo=${() => setAsked(entry)} />`)}
      </ul>
      ${limit === Few && entries.length === Few && html`
        <div class="row end"><button class="small" onClick=${() => setLimit(Many)}>Show older</button></div>`}
      ${asked && html`
        <${Confirm} title="Undo this upload?" yes="Undo it" onYes=${() => undo.run(asked)} onClose=${() => setAsked(null)}>
          <p>
            What <b><bdi>${nameOf(asked)}</bdi></b> brought is taken out, and what it replaced comes back.
            Its ${count(asked.products, 'product')} will be planned again.
          </p>
        <//>`}
    <//>`;
}

/** @param {{ entry: Entry, onUndo: () => void }} props */
const Upload = ({ entry, onUndo }) => html`
  <li class="row">
    <p class="grow">
      <b><bdi>${nameOf(entry)}</bdi></b>
      <span class="hint"> · ${count(entry.products, 'product')} · <${Ago} time=${entry.receivedAt} /></span>
    </p>
    ${entry.mode === 'replace' && html`<${Badge} tone="warning">Replaced the history<//>`}
    ${!entry.complete && html`<${Badge} tone="warning">Not complete<//>`}
    ${entry.undoneAt
      ? html`<span role="status"><${Badge}>Undone<//></span>`
      : html`<button class="small" aria-label="Undo ${nameOf(entry)}" onClick=${onUndo}>Undo</button>`}
  </li>`;
