// @ts-check
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { useState } from '../lib/ui.js';
import { useStalls } from '../parts/stalls.js';

export const PageSize = 50;

/**
 * What a list shows: its filters, its order and its first row.
 * @typedef {Record<string, string | undefined>} View
 * @typedef {(part: View) => void} ChangeView
 */

/**
 * The view is kept in the address, so that coming back from a product finds the list as it was.
 * @param {View} initial
 * @returns {[View, ChangeView]}
 */
export function useView(initial) {
  const [view, setView] = useState(initial);
  /** @type {ChangeView} */
  function change(part) {
    const next = { ...view, offset: undefined, ...part };
    history.replaceState(null, '', address(location.pathname, next));
    setView(next);
  }
  return [view, change];
}

/**
 * A value from the address, if it is among those that the list knows.
 * @param {string | undefined} value
 * @param {string[]} known
 */
export const oneOf = (value, known) => known.find(each => each === value);

/** @param {View} view */
export const offsetOf = view => Math.max(0, parseInt(view.offset ?? '') || 0);

/**
 * One page of a list, which follows the products as they are planned. A stall comes with no notification.
 * @param {string} path
 * @param {View} view
 */
export function useList(path, view) {
  const stalled = useStalls()?.products ?? 0;
  const live = (/** @type {object} */ notification) => 'product' in notification;
  return useData(address(path, { ...view, offset: offsetOf(view), limit: PageSize }), { live, version: stalled });
}
