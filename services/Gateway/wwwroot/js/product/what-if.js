import { useAction } from '../lib/hooks.js';
import { address, postJson } from '../lib/http.js';
import { readNumber } from '../lib/numbers.js';
import { html, useState } from '../lib/ui.js';
import { Failure, Notice } from '../parts/feedback.js';
import { Form, Submit } from '../parts/forms.js';
import { Card } from '../parts/layout.js';
import { JobProgress, useJob } from './job.js';
import { locationsOf } from './locations.js';
import { WhatIfGrid, figures } from './what-if-grid.js';
import { WhatIfPrices } from './what-if-prices.js';

const levelNames = ['reorderPoint', 'orderUpTo'];

export function WhatIf(product) {
  return html`
    <${Card} title="What if?"
      about="Type over a lead time, a cost or a level, and see the price. Nothing changes until you commit it.">
      <${Trial} ...${product} />
    <//>`;
}

function Trial({ id, round, network, result, period, hasHandPolicy, onChange }) {
  // Each is {store, name, text}. Only these are held, so that a live update changes the other figures and spares the typing.
  const [edits, setEdits] = useState([]);
  const locations = locationsOf(network, result.policy);
  // What was priced is what is committed, even if the levels in force move in between.
  const [changes, setChanges] = useState([]);
  const hasLevels = changes.some(change => levelNames.includes(change.name));
  const hasTerms = changes.some(change => !levelNames.includes(change.name));

  const price = useJob(() => {
    const typed = edits.map(({ store, name, text }) => ({ store, name, value: readNumber(text, figures[name]).value }));
    if (typed.length === 0) throw new Error('Type over a figure first.');
    const body = [...typed.filter(change => !levelNames.includes(change.name)), ...overridesOf(locations, typed)];
    setChanges(body);
    return { url: address('/ui/product/what-if', { id }), body };
  });
  const commit = useAction(async () => {
    await postJson(address('/ui/product/changes', { id }), changes);
    setEdits([]);
    price.reset();
    onChange();
    return 'Committed. The product is planned again with these changes.';
  });
  function edit(next) {
    setEdits(next);
    price.reset();
    commit.reset();
  }

  return html`
    <${Form} action=${price}>
      <${WhatIfGrid} locations=${locations} withLevels=${!hasHandPolicy} period=${period} edits=${edits} onEdits=${edit} />
      <div class="row">
        <${Submit} action=${price} busy="Pricing…">See the price<//>
        ${edits.length > 0 && html`<button type="button" onClick=${() => edit([])}>Undo changes</button>`}
      </div>
      ${price.busy && html`<${JobProgress} progress=${price.progress} steps=${['forecast', 'bound', 'search', 'price']} />`}
      <${Failure} error=${price.error} />
    <//>
    ${price.result && !price.busy && html`
      <${WhatIfPrices} ...${price.result} outdated=${round > price.result.round} period=${period} />
      <div class="row">
        <button class="primary" aria-disabled=${Boolean(commit.busy)} onClick=${() => commit.busy || commit.run()}>
          ${!hasLevels ? 'Commit the lead times and costs' : hasTerms ? 'Commit these changes' : 'Put these levels in force'}
        </button>
        ${hasLevels && html`
          <p class="hint">The levels that you typed stay, whatever the sales, until you remove the override.</p>`}
      </div>`}
    <${Failure} error=${commit.error} />
    ${commit.result && html`<${Notice} tone="good">${commit.result}<//>`}`;
}

/** Both levels of each location at which one was typed. */
function overridesOf(locations, changes) {
  return locations.flatMap(({ store, name, levels }) => {
    const typed = levelNames.map(figure => changes.find(change => change.store === store && change.name === figure)?.value);
    if (typed.every(value => value === undefined)) return [];
    const pair = levelNames.map((figure, index) => ({ store, name: figure, value: typed[index] ?? levels[figure] }));
    if (pair[0].value >= pair[1].value) throw new Error(`${name}: “Reorder at” must be below “Order up to”.`);
    return pair;
  });
}
