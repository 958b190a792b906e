// @ts-check
import { amount, count, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Badge } from '../parts/feedback.js';

/** @typedef {import('./order-list.js').Group} Group */

/** How the server is asked for the products that name no supplier. */
const NoSupplier = '-';

/**
 * The groups to choose from, after one for all of them together.
 * @param {Group[]} groups
 * @param {string} by
 * @returns {(Group & { id?: string, title: string })[]}
 */
export function choicesOf(groups, by) {
  /** @param {'lines' | 'units' | 'value' | 'accepted'} figure */
  const sum = figure => groups.reduce((total, group) => total + (group[figure] ?? 0), 0);
  const all = { name: null, lines: sum('lines'), units: sum('units'), value: sum('value'), accepted: sum('accepted') };
  return [
    { ...all, title: `All ${by}s` },
    ...groups.map(group => ({ ...group, id: group.name ?? NoSupplier, title: group.name ?? 'No supplier named' })),
  ];
}

/** @param {Group} group */
export const sizeInWords = ({ lines, units, value }) =>
  [count(lines, 'line'), count(units, 'unit'), ...(value ? [`worth ${amount(value)}`] : [])].join(' · ');

/** @param {{ choices: ReturnType<typeof choicesOf>, chosen?: string, onChoose: (id?: string) => void }} props */
export const OrderGroups = ({ choices, chosen, onChoose }) => html`
  <ul class="order-groups" aria-label="Parts of the list">
    ${choices.map(group => html`
      <li key=${group.id ?? ''}>
        <button aria-current=${group.id === chosen} onClick=${() => onChoose(group.id)}>
          <b><bdi>${group.title}</bdi></b>
          ${group.accepted === group.lines
            ? html`<${Badge} tone="good">Done<//>`
            : html`<${Badge}>${whole(group.lines - group.accepted)} open<//>`}
          <span class="hint">${sizeInWords(group)}</span>
        </button>
      </li>`)}
  </ul>`;
