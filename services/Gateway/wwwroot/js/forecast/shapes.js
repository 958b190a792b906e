// @ts-check
// What the routes of a product's forecast answer. A store that is null stands for all stores.

/**
 * @typedef {object} Forecast
 * @property {boolean} fitted False for a product from a network, which states its demand.
 * @property {string[]} periods The coming ones.
 * @property {Effect[]} effects
 * @property {Adjustment[]} adjustments
 * @property {{ store: string, period: string, units: number, usual: number, kept: boolean | null }[]} outliers
 * @property {{ store: string | null, period: string, keep: boolean }[]} rulings
 * @property {LifeCycle[]} lifeCycles
 */

/** @typedef {{ driver: string, change: string, factor: number, factorAfter: number }} Effect */

/**
 * @typedef {object} Adjustment
 * @property {string} id
 * @property {string | null} store
 * @property {string} from
 * @property {string} until
 * @property {'factor' | 'units' | 'forecast'} kind
 * @property {number | null} value
 * @property {string | null} note
 * @property {Review | null} review
 */

/**
 * @typedef {object} Review
 * @property {number} periods
 * @property {number} sold
 * @property {number} adjusted
 * @property {number} unadjusted
 * @property {number} adjustedError
 * @property {number} unadjustedError
 * @property {boolean} helped
 */

/**
 * @typedef {object} LifeCycle
 * @property {string | null} [store]
 * @property {string | null} [startsOn]
 * @property {string | null} [endsOn]
 * @property {string | null} [likeProduct]
 * @property {string | null} [likeStore]
 * @property {number | null} [likeFactor]
 */

/**
 * @typedef {{ name: string, kind: 'price' | 'number', store: string | null, values: (number | null)[] }} DriverPath
 * @typedef {{ periods: string[], past: number, drivers: DriverPath[] }} Drivers The first `past` periods have sales.
 */

/**
 * @typedef {Record<'mean' | 'low' | 'high' | 'baseline' | 'promotions' | 'adjustments', number>} ComingPeriod
 * @typedef {object} Sales
 * @property {string[]} periods Those of `units`, and then those of `forecast`.
 * @property {(number | null)[]} units
 * @property {(number | null)[]} promotions
 * @property {ComingPeriod[]} forecast
 */

/**
 * What each part of the page is given.
 * @typedef {object} Planning
 * @property {string} id
 * @property {string} period Such as "week".
 * @property {string[]} stores
 * @property {{ past: string[], coming: string[] }} calendar
 * @property {Forecast} forecast
 * @property {unknown} version Changes whenever the product has been loaded again.
 * @property {() => void} onChange
 */

export {};
