import { writeNumber } from '../lib/numbers.js';
import { terms } from '../lib/terms.js';
import { html } from '../lib/ui.js';
import { NumberInput } from '../parts/forms.js';
import { Table } from '../parts/layout.js';

const { leadTime, orderCost, holdingCost, backorderCost, fillRateTarget } = terms;
const level = { whole: true, min: -1e9, max: 1e9 };

/** What can be typed over. */
export const figures = {
  leadTime, orderCost, holdingCost, backorderCost, fillRateTarget,
  reorderPoint: { ...level, label: 'Reorder at' },
  orderUpTo: { ...level, label: 'Order up to' },
};

export function WhatIfGrid({ locations, withLevels, period, edits, onEdits }) {
  const current = (location, name) => (withLevels ? location.levels[name] : null) ?? location.terms[name];
  const names = Object.keys(figures).filter(name => locations.some(location => current(location, name) !== undefined));
  const stores = locations.filter(location => location.store !== undefined);

  /** One field, which types over a figure at all of `places` that have it. */
  function cell(label, places, name) {
    const having = new Map(places.filter(place => current(place, name) !== undefined).map(place => [place.store, writeNumber(Number(current(place, name).toPrecision(figures[name].whole ? 15 : 6)), figures[name])]));
    if (having.size === 0) return html`<td></td>`;
    const isHere = edit => edit.name === name && having.has(edit.store);
    const typed = new Map(edits.filter(isHere).map(edit => [edit.store, edit.text]));
    const texts = new Set([...having].map(([store, text]) => typed.get(store) ?? text));
    const onText = text => onEdits([
      ...edits.filter(edit => !isHere(edit)),
      ...[...having].filter(([, before]) => before !== text).map(([store]) => ({ store, name, text })),
    ]);
    return html`
      <td>
        <${NumberInput} aria-label="${label}: ${figures[name].label}" class=${typed.size === having.size ? 'marked' : ''} rules=${figures[name]} onText=${onText}
          ...${texts.size === 1 ? { text: [...texts][0], required: true } : { placeholder: 'varies' }} />
      </td>`;
  }
  const row = (label, places, kind) => html`
    <tr class=${kind}>
      <th scope="row"><bdi>${label}</bdi></th>
      ${names.map(name => (places.length > 1 && !(name in terms) ? html`<td></td>` : cell(label, places, name)))}
    </tr>`;

  const unit = { leadTime: `, ${period}s`, fillRateTarget: ', %' };
  return html`
    <${Table} label="Figures to change" kind="tall inputs" head=${['Location', ...names.map(name => figures[name].label + (unit[name] ?? ''))]}>
      ${stores.length < locations.length && row('Warehouse', locations.slice(0, 1))}
      ${stores.length > 1 && row('All stores', stores)}
      ${stores.map(store => row(store.name, [store], stores.length > 1 ? 'member' : ''))}
    <//>`;
}
