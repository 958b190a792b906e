import { useAction } from '../lib/hooks.js';
import { address, send } from '../lib/http.js';
import { html, useId, useRef } from '../lib/ui.js';
import { Failure, Notice, Working } from './feedback.js';

const tables = [
  { table: 'policies', name: 'Policies', about: 'Levels, cost and fill rate for each product and location.' },
  { table: 'odoo', name: 'Odoo', about: "The stores' levels as reordering rules." },
  { table: 'erpnext', name: 'ERPNext', about: "The stores' levels as item reorder levels." },
];
const formats = { csv: 'CSV', xlsx: 'Excel' };

/** A button that opens the choice of files. `scope` is `{id}` or `{search}`, and `about` says what that covers. */
export function Download({ scope, about }) {
  const [dialog, id] = [useRef(), useId()];
  const download = useAction(async ({ table, format }, signal) => {
    const response = await send(address('/ui/download', { ...scope, table, format }), { signal });
    const name = `${table}.${format}`;
    save(await response.blob(), name);
    return { name, notes: notesIn(response) };
  });
  return html`
    <button onClick=${() => dialog.current.showModal()}>Download…</button>
    <dialog ref=${dialog} aria-labelledby=${id} onClose=${download.reset}>
      <div class="stack">
        <div><h2 id=${id}>Download</h2><p class="muted">${about}</p></div>
        <ul class="rows">
          ${tables.map(({ table, name, about }) => html`
            <li class="row">
              <div class="grow"><b>${name}</b><p class="hint">${about}</p></div>
              ${Object.entries(formats).map(([format, label]) => html`
                <button class="small" aria-label="${name} as ${label}" onClick=${() => download.run({ table, format })}>${label}</button>`)}
            </li>`)}
        </ul>
        <${Failure} error=${download.error} />
        ${download.busy ? html`<${Working}>Writing the file…<//>` : download.result && html`<${Saved} ...${download.result} />`}
        <div class="row end"><button onClick=${() => dialog.current.close()}>Close</button></div>
      </div>
    </dialog>`;
}

export const notesIn = response => JSON.parse(decodeURIComponent(response.headers.get('X-Notes')));

export const Saved = ({ name, notes }) => html`
  <${Notice} tone=${notes.length > 0 ? 'info' : 'good'}>
    <div>
      <b>Saved ${name}.</b>
      ${notes.length > 0 && html`<ul class="notes">${notes.map(note => html`<li>${note}</li>`)}</ul>`}
    </div>
  <//>`;

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
