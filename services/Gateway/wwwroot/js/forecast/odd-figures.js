// @ts-check
import { units, whole } from '../lib/format.js';
import { address, putJson, send } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { CommandButton, useCommands } from '../lists/commands.js';
import { Badge } from '../parts/feedback.js';

/**
 * @typedef {import('../lists/commands.js').Command} Command
 * @typedef {{ store: string | null, period: string, units?: number, usual?: number, kept: boolean | null }} Figure
 */

/** @type {(store: string | null, period: string) => string} */
const nameOf = (store, period) => `${period} in ${store ?? 'all stores'}`;

/** @type {(product: string, store: string | null, period: string) => Command[]} */
export const keepOrDrop = (product, store, period) => [true, false].map(keep => ({
  label: keep ? 'Keep' : 'Drop',
  name: `${keep ? 'Keep' : 'Drop'} the figure of ${nameOf(store, period)}`,
  send: () => putJson(address('/ui/product/outliers', { id: product }), { store, period, keep }),
  done: `The figure for ${product}, ${nameOf(store, period)}, ${keep ? 'counts as it is' : 'counts as unknown'}.`,
}));

/** @type {(product: string, store: string | null, period: string) => Command} */
const undoRuling = (product, store, period) => ({
  label: 'Undo',
  name: `Undo what was said of ${nameOf(store, period)}`,
  send: () => send(address('/ui/product/outliers', { id: product, store, period }), { method: 'DELETE' }),
  done: `The figure of ${nameOf(store, period)} is left to the forecast again.`,
});

/**
 * All that the fit has found, however old, and all that the planner has kept or dropped.
 * @param {import('./shapes.js').Planning} props
 */
export function OddFigures({ id, forecast: { outliers, rulings }, onChange }) {
  const [run, outcome] = useCommands(onChange);
  /** @type {(one: Omit<Figure, 'kept'>) => (other: Omit<Figure, 'kept'>) => boolean} */
  const isAt = one => other => one.store === other.store && one.period === other.period;
  /** @type {Figure[]} */
  const figures = [
    ...outliers.filter(outlier => outlier.kept === null && !rulings.some(isAt(outlier))),
    ...rulings.map(ruling => ({ ...outliers.find(isAt(ruling)), ...ruling, kept: ruling.keep })),
  ];

  /** @param {Figure} figure */
  function row({ store, period, units: sold, usual, kept }) {
    const commands = kept === null ? keepOrDrop(id, store, period) : [undoRuling(id, store, period)];
    return html`
      <li class="row listed" key=${nameOf(store, period)}>
        <p class="grow">
          <b><bdi>${nameOf(store, period)}</bdi></b>
          ${sold !== undefined && ` sold ${whole(sold)}, against a usual ${units(usual)}.`}
        </p>
        <${Badge} tone=${kept === null ? 'warning' : ''}>${kept === null ? 'Left out' : kept ? 'Kept' : 'Dropped'}<//>
        ${commands.map(command => html`<${CommandButton} command=${command} run=${run} />`)}
      </li>`;
  }
  return html`
    ${outcome}
    ${figures.length > 0 && html`
      <details>
        <summary>Odd figures (${whole(figures.length)})</summary>
        <p class="hint">
          A figure far above all others is left out of the forecast. Keep it if such demand can come again.
          If a promotion caused it, add that instead.
        </p>
        <ul class="rows long">${figures.map(row)}</ul>
      </details>`}`;
}
