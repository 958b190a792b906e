// @ts-check
import { useAction } from '../lib/hooks.js';
import { address, send } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Confirm } from '../parts/confirm.js';
import { Failure } from '../parts/feedback.js';

/** @typedef {{ action: string, product: string }} LifeRequest */

/** @param {LifeRequest} request */
const change = request => send(address('/ui/life', request), { method: 'POST' });

/**
 * Ends or reopens a product.
 * @param {{ request: LifeRequest, onChange: () => void, children: unknown }} props
 */
export function LifeButton({ request, onChange, children }) {
  const action = useAction(async () => {
    await change(request);
    onChange();
  });
  return html`
    <button aria-disabled=${Boolean(action.busy)} onClick=${() => action.busy || action.run(null)}>
      ${children}
    </button>
    <${Failure} error=${action.error} />`;
}

/** @param {{ id: string }} props */
export function DeleteProduct({ id }) {
  const [isAsking, setAsking] = useState(false);
  const remove = useAction(async () => {
    await change({ action: 'delete', product: id });
    location.assign('/products');
  });
  return html`
    <button onClick=${() => setAsking(true)}>Delete…</button>
    <${Failure} error=${remove.error} />
    ${isAsking && html`
      <${Confirm} title="Delete ${id}?" yes="Delete for good" onYes=${remove.run} onClose=${() => setAsking(false)}>
        <p>Its sales, stock, levels and orders go with it, and this cannot be undone.</p>
        <p>To keep them, end the product instead.</p>
      <//>`}`;
}
