// @ts-check
import { count, day, tenths } from '../lib/format.js';

/**
 * A lead time and the days of orders or deliveries, as in a settings file.
 * @typedef {object} Timing
 * @property {number} [leadTime]
 * @property {number} [leadTimeDays]
 * @property {number} [leadTimeSd]
 * @property {number} [leadTimeSdDays]
 * @property {number[]} [leadTimeProbabilities]
 * @property {number[]} [pastLeadTimeDays]
 * @property {string[]} [orderDays]
 * @property {number} [orderEvery]
 * @property {string} [firstOrder]
 * @property {string[]} [deliveryDays]
 * @property {number} [deliveryEvery]
 * @property {string} [firstDelivery]
 */

/**
 * @param {number} number Need not be whole.
 * @param {string} unit
 */
export const span = (number, unit) => (Number.isInteger(number) ? count(number, unit) : `${tenths(number)} ${unit}s`);

/**
 * @param {string} date Or a period's number.
 * @param {string} period
 */
export const dateInWords = (date, period) => (/^\d+$/.test(date) ? `in ${period} ${date}` : day(date));

/**
 * @param {number} every
 * @param {string} period
 */
export const onceIn = (every, period) => (every === 1 ? `every ${period}` : `once in ${count(every, period)}`);

/**
 * The quoted lead time, with how it varies. Empty if neither is given.
 * @param {Timing} timing
 * @param {string} period
 */
export function leadTimeInWords(timing, period) {
  const { leadTime, leadTimeDays, leadTimeSd, leadTimeSdDays } = timing;
  const length = leadTimeDays === undefined ? leadTime !== undefined && span(leadTime, period) : span(leadTimeDays, 'day');
  const spread = leadTimeSdDays ? span(leadTimeSdDays, 'day') : leadTimeSd && span(leadTimeSd, period);
  const quoted = [length, spread && `± ${spread}`].filter(part => part).join(' ');
  return [quoted, recordInWords(timing, period)].filter(part => part).join('; ');
}

/**
 * The range of a lead time that is measured, or given by its chances. Empty for any other.
 * @param {Timing} timing
 * @param {string} period
 */
export function recordInWords({ pastLeadTimeDays: past, leadTimeProbabilities: chances }, period) {
  if (past) return `${range(past, 'day')} in ${count(past.length, 'past order')}`;
  return chances ? `${range(chances.flatMap((chance, periods) => (chance > 0 ? [periods] : [])), period)} at random` : '';
}

/**
 * @param {number[]} numbers
 * @param {string} unit
 */
function range(numbers, unit) {
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  return least === most ? span(most, unit) : `${Number.isInteger(least) ? least : tenths(least)} to ${span(most, unit)}`;
}

/**
 * Empty if any day will do.
 * @param {Timing} timing
 * @param {string} period
 */
export function daysInWords(timing, period) {
  const areDeliveries = Boolean(timing.deliveryDays ?? timing.deliveryEvery);
  const weekdays = timing.deliveryDays ?? timing.orderDays;
  const every = timing.deliveryEvery ?? timing.orderEvery;
  const first = timing.firstDelivery ?? timing.firstOrder;
  const parts = [
    weekdays && `on ${weekdays.join(', ')}`,
    every && onceIn(every, period),
    first && `starting ${dateInWords(first, period)}`,
  ].filter(part => part);
  return parts.length > 0 ? `${areDeliveries ? 'Deliveries' : 'Orders'} ${parts.join(', ')}` : '';
}
