// @ts-check
import { amount, percent } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Badge } from '../parts/feedback.js';

/** @typedef {{ cost: number, stock: number, demand: number, served: number }} Week */
/** @typedef {{ own: Week, ours: Week, products: number, missedTargets: number }} SideBySide */

/** @param {Week} week */
export const fillRate = week => percent(week.demand > 0 ? week.served / week.demand : 1);

/** @param {SideBySide} sides */
export const isGood = sides => sides.ours.cost < sides.own.cost && sides.missedTargets === 0;

/**
 * One product's saving a week, and both fill rates: two cells of a table.
 * @param {{ sides: SideBySide }} props
 */
export const SavingCells = ({ sides }) => html`
  <td class="strong ${isGood(sides) ? 'good' : ''}">
    ${sides.missedTargets > 0 && html`<${Badge} tone="bad">Misses a target<//> `}${amount(sides.own.cost - sides.ours.cost)}
  </td>
  <td>${fillRate(sides.own)} → ${fillRate(sides.ours)}</td>`;
