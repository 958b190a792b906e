import { html } from '../lib/ui.js';
import { Select } from '../parts/forms.js';

/** The warehouse, if there is one, and then the stores, each as `{store, name, terms, levels}`. The warehouse has no `store`. */
export function locationsOf(network, policy) {
  const levels = new Map(policy.stores.map(store => [store.id, store]));
  return [
    ...(network.warehouse ? [{ name: 'Warehouse', terms: network.warehouse, levels: policy.warehouse }] : []),
    ...network.stores.map(store => ({ store: store.id, name: store.id, terms: store, levels: levels.get(store.id) })),
  ];
}

export const StorePicker = ({ label, network, store, onStore }) => network.stores.length > 1 && html`
  <${Select} class="small" aria-label=${label} value=${store} onChange=${onStore}
    options=${[[undefined, 'All stores'], ...network.stores.map(({ id }) => [id, id])]} />`;
