import { useAction } from '../lib/hooks.js';
import { address, send } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { Failure, Notice } from '../parts/feedback.js';

export function HandLevels({ id, applies, onChange }) {
  const handBack = useAction(async () => {
    await send(address('/ui/product/hand-policy', { id }), { method: 'DELETE' });
    onChange();
  });
  return html`
    <${Notice} tone="warning">
      ${applies
        ? html`<p><b>These levels were set by hand.</b> They do not follow the sales.</p>`
        : html`<p><b>Levels were set by hand, and are not in force.</b> They fit only the stores they were set for.</p>`}
      <button type="button" class="small" onClick=${() => handBack.run()}>Hand them back</button>
    <//>
    <${Failure} error=${handBack.error} />`;
}
