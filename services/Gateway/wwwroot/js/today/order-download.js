// @ts-check
import { useAction } from '../lib/hooks.js';
import { address, send } from '../lib/http.js';
import { html, useId, useRef } from '../lib/ui.js';
import { save } from '../parts/download.js';
import { Failure, Notice, Working } from '../parts/feedback.js';

const lists = [
  { which: 'accepted', name: 'Accepted orders', about: 'With your quantities, to send to a supplier or the warehouse.' },
  { which: 'proposed', name: 'Proposed orders', about: 'The lines that still wait, without what you have typed.' },
];
const formats = { csv: 'CSV', xlsx: 'Excel' };

/** @param {{ scope: import('./order-list.js').Scope, title: string }} props */
export function OrderDownload({ scope, title }) {
  const [dialog, id] = [useRef(), useId()];
  const download = useAction(async (/** @type {{ which: string, format: string }} */ { which, format }) => {
    const response = await send(address('/ui/orders/download', { ...scope, which, format }));
    const name = `${which} orders, ${title}.${format}`;
    save(await response.blob(), name);
    return name;
  });
  return html`
    <button class="small" onClick=${() => dialog.current.showModal()}>Download…</button>
    <dialog ref=${dialog} aria-labelledby=${id} onClose=${download.reset}>
      <div class="stack">
        <div><h2 id=${id}>Download</h2><p class="muted"><bdi>${title}</bdi></p></div>
        <ul class="rows">
          ${lists.map(({ which, name, about }) => html`
            <li class="row">
              <div class="grow"><b>${name}</b><p class="hint">${about}</p></div>
              ${Object.entries(formats).map(([format, label]) => html`
                <button class="small" aria-label="${name} as ${label}" onClick=${() => download.run({ which, format })}>
                  ${label}
                </button>`)}
            </li>`)}
        </ul>
        <${Failure} error=${download.error} />
        ${download.busy
          ? html`<${Working}>Writing the file…<//>`
          : download.result && html`<${Notice} tone="good"><p>Saved <bdi>${download.result}</bdi>.</p><//>`}
        <div class="row end"><button onClick=${() => dialog.current.close()}>Close</button></div>
      </div>
    </dialog>`;
}
