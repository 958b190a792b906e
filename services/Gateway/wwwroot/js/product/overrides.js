// @ts-check
import { whole } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { address, send } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { Badge, Failure } from '../parts/feedback.js';

/** @typedef {{ reorderPoint: number, orderUpTo: number }} Levels */
/** @typedef {Levels & { store: string | null }} Override */

/**
 * Marks a location whose levels a planner has set, with the way to remove them.
 * @param {object} props
 * @param {string} props.id
 * @param {{ store?: string, name: string, levels: Levels }} props.location
 * @param {Override[]} props.overrides
 * @param {() => void} props.onChange
 */
export function OverrideMark({ id, location: { store, name, levels }, overrides, onChange }) {
  const remove = useAction(async () => {
    await send(address('/ui/product/override', { id, store }), { method: 'DELETE' });
    onChange();
  });
  const given = overrides.find(each => each.store === (store ?? null));
  if (!given) return null;
  const isInForce = given.reorderPoint === levels.reorderPoint && given.orderUpTo === levels.orderUpTo;
  return html`
    <span class="override">
      <${Badge} tone="warning">Overridden<//>
      ${!isInForce && html`
        <small class="muted">${whole(given.reorderPoint)} to ${whole(given.orderUpTo)}, not in force yet</small>`}
      <button class="small" aria-label="Remove the override of ${name}" onClick=${() => remove.run(null)}>Remove</button>
    </span>
    <${Failure} error=${remove.error} />`;
}
