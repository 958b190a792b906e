import { useAction } from '../lib/hooks.js';
import { address, postJson } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { Failure, Notice } from '../parts/feedback.js';

export function HandLevels({ id, onChange }) {
  const handBack = useAction(async () => {
    await postJson(address('/ui/product/levels', { id }), []);
    onChange();
  });
  return html`
    <${Notice} tone="warning">
      <p><b>These levels were set by hand.</b> They do not follow the sales.</p>
      <button type="button" class="small" onClick=${() => handBack.run()}>Hand them back</button>
    <//>
    <${Failure} error=${handBack.error} />`;
}
