// @ts-check
import { html } from '../lib/ui.js';
import { SubjectLink } from '../parts/names.js';
import { onceIn } from '../terms/words.js';

/**
 * Says when levels are to be compared with the stock, where that is not in every period.
 * @param {{ review?: { every: number, orderDays: object[] }, supplier: string | null, period: string }} props
 */
export const Review = ({ review, supplier, period }) => review && html`
  <p class="aside">
    ${review.every > 1 && html`
      <b>The levels for buying hold under a review ${onceIn(review.every, period)},</b> together with the other
      products of ${supplier ? html`<${SubjectLink} kind="supplier" id=${supplier} />` : 'its supplier'}.${' '}`}
    ${review.orderDays.length > 0 && 'A location with order or delivery days uses its levels only for those days.'}
  </p>`;
