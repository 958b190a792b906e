// @ts-check
import { requestJson } from './http.js';

/**
 * @typedef {object} Limits
 * @property {number} [leadTime]
 * @property {number} [cost]
 * @property {number} [quantity]
 * @property {number} [leastFillRateTarget]
 * @property {number} [mostFillRateTarget]
 * @property {number} [uploadBytes]
 */

/**
 * What the server accepts. If it cannot be asked, the forms allow everything and leave the checks to it.
 * @type {Limits}
 */
export const limits = await requestJson('/ui/session').then(session => session.limits ?? {}, () => ({}));
