// @ts-check
import { useAction } from '../lib/hooks.js';
import { address, send } from '../lib/http.js';
import { html, useId, useRef } from '../lib/ui.js';
import { Failure } from '../parts/feedback.js';

/** @typedef {{ action: string, product: string, store?: string }} LifeRequest */

/** @param {LifeRequest} request */
const change = request => send(address('/ui/life', request), { method: 'POST' });

/**
 * Ends, reopens or adds a product or one of its stores.
 * @param {{ request: LifeRequest, kind?: string, onChange: () => void, children: unknown }} props
 */
export function LifeButton({ request, kind, onChange, children }) {
  const action = useAction(async () => {
    await change(request);
    onChange();
  });
  return html`
    <button class=${kind} aria-disabled=${Boolean(action.busy)} onClick=${() => action.busy || action.run(null)}>
      ${children}
    </button>
    <${Failure} error=${action.error} />`;
}

/** @param {{ id: string }} props */
export function DeleteProduct({ id }) {
  const [dialog, titleId] = [useRef(), useId()];
  const remove = useAction(async () => {
    await change({ action: 'delete', product: id });
    location.assign('/products');
  });
  return html`
    <button onClick=${() => dialog.current.showModal()}>Delete…</button>
    <dialog ref=${dialog} aria-labelledby=${titleId} onClose=${remove.reset}>
      <div class="stack">
        <h2 id=${titleId}>Delete <bdi>${id}</bdi>?</h2>
        <p>Its sales, stock, levels and orders go with it, and this cannot be undone. To keep them, end the product instead.</p>
        <${Failure} error=${remove.error} />
        <div class="row end">
          <button onClick=${() => dialog.current.close()}>Keep it</button>
          <button class="danger" aria-disabled=${Boolean(remove.busy)} onClick=${() => remove.busy || remove.run(null)}>
            Delete for good
          </button>
        </div>
      </div>
    </dialog>`;
}
