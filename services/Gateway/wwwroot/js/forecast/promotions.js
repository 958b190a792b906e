// @ts-check
import { publish } from '../lib/events.js';
import { amount, hundredths, whole } from '../lib/format.js';
import { useAction, useData } from '../lib/hooks.js';
import { address, requestJson } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { CommandButton, useCommands } from '../lists/commands.js';
import { Opener } from '../parts/dialog.js';
import { Failure, Loaded, Notice, Working } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { AdjustmentForm } from './adjustment-form.js';
import { driversOf, Price, pricesOf, promotionsOf } from './drivers.js';
import { asChange, Effects } from './effects.js';
import { PromotionForm } from './promotion-form.js';
import { scopeInWords } from './scope.js';

/**
 * @typedef {import('./shapes.js').Planning} Planning
 * @typedef {import('./drivers.js').Promotion} Promotion
 * @typedef {import('./promotion-form.js').DriverValue} DriverValue
 */

const MostPast = 100;

/** @param {Planning} props */
export function Promotions(props) {
  const { id, period, forecast, version, onChange } = props;
  const url = address('/ui/product/drivers', { id });
  const drivers = useData(url, { version });
  const [run, outcome] = useCommands(onChange);

  // Its result is a promotion that has outlasted its withdrawal.
  const round = useAction(async (/** @type {{ planned: Promise<void>, withdrawn?: Promotion }} */ sent) => {
    await sent.planned;
    return sent.withdrawn && promotionsOf(await requestJson(url)).find(each => each.key === sent.withdrawn?.key);
  });
  /** @type {(values: DriverValue[], withdrawn?: Promotion) => Promise<void>} */
  const update = async (values, withdrawn) =>
    void round.run({ ...await publish('driver-updates', { product: id, values }), withdrawn });

  // A lone price is taken for the regular one, whatever other products show of a cut.
  const hasRegularPrice = drivers.data && pricesOf(drivers.data).size > 1;
  /** @param {string} driver */
  const isKnown = driver =>
    forecast.effects.some(effect => effect.driver === driver) && (driver !== Price || hasRegularPrice);

  /** @param {Promotion} promotion */
  function row(promotion) {
    const where = scopeInWords(scopeOf(promotion, props.stores));
    const withdraw = {
      label: 'Withdraw',
      name: `Withdraw the promotion of ${where}`,
      send: () => update(inPlaceOf(promotion, () => ({ withdrawn: true })), promotion),
      question: { title: 'Withdraw this promotion?', text: `${where}: it will count as an ordinary time.` },
    };
    return html`
      <${Row} key=${promotion.key} ...${props} promotion=${promotion} isKnown=${isKnown}>
        <${CommandButton} command=${withdraw} run=${run} />
      <//>`;
  }
  /** @param {import('./shapes.js').Drivers} view */
  function show(view) {
    const all = promotionsOf(view);
    const [planned, past] = [all.filter(each => !each.isPast), all.filter(each => each.isPast).reverse()];
    return html`
      ${planned.length > 0 ? html`<ul class="rows long" aria-label="Planned promotions">${planned.map(row)}</ul>`
        : html`<p class="muted none">No promotion is planned.</p>`}
      ${past.length > 0 && html`
        <details>
          <summary>Past promotions (${whole(past.length)})</summary>
          <ul class="rows long">${past.slice(0, MostPast).map(row)}</ul>
        </details>`}
      ${view.drivers.length + forecast.effects.length > 0 && html`
        <${Effects} drivers=${driversOf(view)} effects=${forecast.effects} period=${period} />`}`;
  }
  const add = drivers.data && html`
    <${Opener} label="Add a promotion…" dialog=${PromotionForm} ...${props} view=${drivers.data} onValues=${update} />`;
  return html`
    <${Card} title="Promotions" about="Their effects are learned from past ones." actions=${add}>
      ${outcome}
      <${Failure} error=${round.error} />
      ${round.busy ? html`<${Notice}><${Working}>Saved. Planning again…<//><//>`
        : round.result && html`<${StillStands} promotion=${round.result} update=${update} run=${run} />`}
      <${Loaded} from=${drivers} show=${show} />
    <//>`;
}

/** @type {(promotion: Promotion, all: string[]) => import('./scope.js').Scope} */
function scopeOf({ periods, departures }, all) {
  const stores = [...new Set(departures.map(each => each.store))];
  const isEverywhere = stores.includes(null) || all.every(store => stores.includes(store));
  return { from: periods[0], until: periods[periods.length - 1], stores: isEverywhere ? null : stores.map(String) };
}

/** @type {(promotion: Promotion, instead: (usual?: number) => Partial<DriverValue>) => DriverValue[]} */
const inPlaceOf = ({ periods, departures }, instead) =>
  departures.flatMap(({ driver, store, usual }) => periods.map(period => ({ driver, store, period, ...instead(usual) })));

/** @type {(values: number[], format: (value: number) => string) => string} */
const rangeOf = (values, format) => [...new Set([Math.min(...values), Math.max(...values)].map(format))].join(' to ');

/** @param {Planning & { promotion: Promotion, isKnown: (driver: string) => boolean, children: unknown }} props */
function Row({ promotion, isKnown, children, ...planning }) {
  const scope = scopeOf(promotion, planning.stores);
  const unknown = promotion.isPast ? [] : promotion.drivers.filter(name => !isKnown(name));
  /** @param {string} driver */
  function inWords(driver) {
    const departures = promotion.departures.filter(each => each.driver === driver);
    const values = departures.map(each => each.value);
    if (driver !== Price) return values.every(value => value === 1) ? driver : `${driver} ${rangeOf(values, hundredths)}`;
    const changes = departures.flatMap(({ value, usual }) => (usual ? [value / usual] : []));
    return `price ${rangeOf(values, amount)}${changes.length > 0 ? ` (${rangeOf(changes, asChange)})` : ''}`;
  }
  return html`
    <li class="row listed">
      <div class="grow">
        <b><bdi>${scopeInWords(scope)}</bdi></b>
        <p class="muted"><bdi>${promotion.drivers.map(inWords).join(', ')}</bdi></p>
        ${unknown.length > 0 && html`
          <p class="caution">The effect of “${unknown.join('” and “')}” is not known yet, so none is forecast.</p>`}
      </div>
      ${unknown.length > 0 && html`
        <${Opener} label="Adjust instead…" dialog=${AdjustmentForm} ...${planning} scope=${scope}
          note=${unknown.join(', ')} />`}
      ${children}
    </li>`;
}

/**
 * Only this product's values for single periods can be withdrawn. The usual value in their place goes before the others.
 * @param {object} props
 * @param {Promotion} props.promotion
 * @param {(values: DriverValue[]) => Promise<void>} props.update
 * @param {(command: import('../lists/commands.js').Command) => void} props.run
 */
function StillStands({ promotion, update, run }) {
  const overrule = { label: 'Overrule it', send: () => update(inPlaceOf(promotion, value => ({ value }))) };
  return html`
    <${Notice} tone="warning">
      <p>
        <b>The promotion of ${promotion.periods[0]} still stands.</b> It was given for all products, for a span of dates
        or in the sales file. Correct it there, or overrule it for this product.
      </p>
      ${promotion.departures.every(each => each.usual !== undefined) && html`
        <${CommandButton} command=${overrule} run=${run} />`}
    <//>`;
}
