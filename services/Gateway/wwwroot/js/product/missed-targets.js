// @ts-check
import { count, percent } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Notice } from '../parts/feedback.js';

/** @typedef {{ store: string, target: number, fillRate: number }} MissedTarget */

const MostNamed = 3;

/** @param {{ missed: MissedTarget[], verb: string }} props The verb is "missed" with its tense, such as "is missed". */
export function MissedTargets({ missed, verb }) {
  const named = missed.toSorted((one, other) => other.target - other.fillRate - (one.target - one.fillRate))
    .slice(0, MostNamed)
    .map(({ store, target, fillRate }) => html` <bdi>${store}</bdi>: ${percent(fillRate)} against ${percent(target)}.`);
  return missed.length > 0 && html`
    <${Notice} tone="warning">
      <p>
        <b>The fill-rate target ${verb} in ${count(missed.length, 'store')}.</b>${named}${' '}
        A lower cost is no saving while that is so.
      </p>
    <//>`;
}
