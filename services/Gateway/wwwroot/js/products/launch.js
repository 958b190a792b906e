// @ts-check
import { useLifeFields } from '../forecast/life-fields.js';
import { address, send } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { FormDialog } from '../parts/dialog.js';
import { TextField } from '../parts/inputs.js';

/** @param {{ onClose: () => void }} props */
export function Launch({ onClose }) {
  const [name, setName] = useState('');
  const [fields, save] = useLifeFields({});
  async function launch() {
    const id = name.trim();
    // The same request would give a product that exists another's history.
    const exists = await send(address('/ui/product', { id }))
      .then(() => true, problem => (problem.status === 404 ? false : Promise.reject(problem)));
    if (exists) throw new Error(`There is a product “${id}” already. Its start and its like are set on its own page.`);
    await save(id);
    location.assign(address('/product', { id }));
  }
  return html`
    <${FormDialog} title="Launch a product" yes="Launch and plan" onSave=${launch} onClose=${onClose}>
      <p class="muted">It starts with the stores, lead times and costs of the product that it is like.</p>
      <${TextField} label="Name" hint="As your sales files will spell it." required pattern=".*\\S.*" text=${name}
        onText=${setName} />
      ${fields}
    <//>`;
}
