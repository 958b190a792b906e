// @ts-check
import { useData } from '../lib/hooks.js';
import { address, putJson } from '../lib/http.js';
import { readNumbers } from '../lib/numbers.js';
import { html, useId } from '../lib/ui.js';
import { NumberField, useTexts } from '../parts/forms.js';
import { TextField } from '../parts/inputs.js';

/** @typedef {import('./shapes.js').LifeCycle} LifeCycle */

const MostSuggested = 20;
const factorRules = { min: 0.001, max: 1000 };

const labels = {
  store: 'Store',
  startsOn: 'First on sale',
  endsOn: 'Last on sale',
  likeProduct: 'Like the product',
  likeStore: 'Like the store',
  likeFactor: 'Times its demand',
};

/**
 * Gives the fields of a launch and an end, and a function that stores them for a product.
 * @param {LifeCycle} known
 * @param {string[]} [stores] Without them, the product is new: it needs a like, and has it in all stores.
 * @returns {[unknown, (product: string, listed?: LifeCycle[]) => Promise<void>]} What is listed fills the empty fields.
 */
export function useLifeFields(known, stores) {
  const initial = Object.fromEntries(Object.entries(known).map(([name, value]) => [name, String(value ?? '')]));
  const [{ life: texts }, bind] = useTexts({ life: initial });
  const [productList, storeList] = [useId(), useId()];
  const search = { search: texts.likeProduct, limit: MostSuggested };
  /** @type {{ product: string }[]} */
  const products = useData(address('/api/products', search)).data?.products ?? [];

  /** @type {(name: keyof typeof labels, attributes: object) => unknown} */
  const field = (name, attributes) =>
    html`<${TextField} label=${labels[name]} ...${attributes} ...${bind('life', name)} />`;
  /** @type {(id: string, names: string[]) => unknown} */
  const suggestions = (id, names) =>
    html`<datalist id=${id}>${names.map(name => html`<option value=${name} />`)}</datalist>`;
  const asksForStore = stores && !('store' in known);
  const date = { placeholder: 'YYYY-MM-DD' };
  const fields = html`
    ${asksForStore && field('store', { list: storeList, hint: 'Empty for all. A new store needs a like.' })}
    <div class="fields">
      ${field('startsOn', { ...date, hint: "A date, or the period's number." })}
      ${field('endsOn', { ...date, hint: 'Orders run the stock down to it.' })}
      ${field('likeProduct', { list: productList, required: !stores, hint: 'If that ends, this one succeeds it.' })}
      ${stores && field('likeStore', { list: storeList })}
      <${NumberField} label=${labels.likeFactor} rules=${factorRules} placeholder="1" hint="Until its own sales show it."
        ...${bind('life', 'likeFactor')} />
    </div>
    ${suggestions(productList, products.map(row => row.product))}
    ${suggestions(storeList, stores ?? [])}`;

  /** @type {(id: string, listed?: LifeCycle[]) => Promise<void>} */
  async function save(id, listed = []) {
    const filled = Object.entries(texts).filter(([, text]) => text.trim());
    const typed = Object.fromEntries(filled.map(([name, text]) => [name, text.trim()]));
    const earlier = listed.find(life => life.store === (typed.store ?? null));
    const life = { ...earlier, ...typed, ...readNumbers(texts, { likeFactor: factorRules }) };
    await setLife(id, life).catch(fault => Promise.reject(new Error(inFieldWords(fault.message))));
  }
  return [fields, save];
}

/** @param {string} message */
const inFieldWords = message => message.replace(
  /\b(?:startsOn|endsOn|likeProduct|likeStore|likeFactor)\b/g,
  name => `“${labels[/** @type {keyof typeof labels} */ (name)]}”`);

/**
 * In place of what was said of that store, or of all stores.
 * @type {(id: string, life: LifeCycle) => Promise<unknown>}
 */
export const setLife = (id, life) => putJson(address('/ui/product/life-cycle', { id }), life);
