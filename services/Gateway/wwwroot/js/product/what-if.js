import { useAction } from '../lib/hooks.js';
import { address, postJson } from '../lib/http.js';
import { readNumber } from '../lib/numbers.js';
import { html, useState } from '../lib/ui.js';
import { Failure, Notice } from '../parts/feedback.js';
import { Form, Submit } from '../parts/forms.js';
import { Card } from '../parts/layout.js';
import { locationsOf } from './locations.js';
import { WhatIfGrid, figures } from './what-if-grid.js';
import { WhatIfPrices } from './what-if-prices.js';

export function WhatIf({ id, round, network, result, period, onCommit }) {
  // Each is {store, name, text}. Only these are held, so that a live update changes the other figures and spares the typing.
  const [edits, setEdits] = useState([]);
  const locations = locationsOf(network, result.policy);
  const changes = edits.map(({ store, name, text }) => ({ store, name, value: readNumber(text, figures[name]).value }));

  const price = useAction(async (_, signal) => {
    if (changes.length === 0) throw new Error('Type over a figure first.');
    checkLevels(locations, changes);
    return { ...await postJson(address('/ui/product/what-if', { id }), changes, { signal }), round };
  });
  const commit = useAction(async () => {
    const { replanned } = price.result;
    await postJson(address(replanned ? '/ui/product/terms' : '/ui/product/levels', { id }), changes);
    setEdits([]);
    price.reset();
    onCommit();
    return replanned ? 'Committed. The product is planned again, and gets new levels if they clearly pay.' : 'Committed. These levels are being put in force.';
  });
  function edit(next) {
    setEdits(next);
    price.reset();
    commit.reset();
  }

  return html`
    <${Card} title="What if?" about="Type over a lead time, a cost or a level, and see the price. Nothing changes until you commit it.">
      <${Form} action=${price}>
        <${WhatIfGrid} locations=${locations} period=${period} edits=${edits} onEdits=${edit} />
        <div class="row">
          <${Submit} action=${price} busy="Pricing…">See the price<//>
          ${edits.length > 0 && html`<button type="button" onClick=${() => edit([])}>Undo changes</button>`}
        </div>
        <${Failure} error=${price.error} />
      <//>
      ${price.result && html`<${WhatIfPrices} ...${price.result} outdated=${price.result.round !== round} network=${network} period=${period} commit=${commit} />`}
      <${Failure} error=${commit.error} />
      ${commit.result && html`<${Notice} tone="good">${commit.result}<//>`}
    <//>`;
}

function checkLevels(locations, changes) {
  for (const { store, name, levels } of locations) {
    const level = figure => changes.find(change => change.store === store && change.name === figure)?.value ?? levels[figure];
    if (level('reorderPoint') >= level('orderUpTo')) throw new Error(`${name}: “Reorder at” must be below “Order up to”.`);
  }
}
