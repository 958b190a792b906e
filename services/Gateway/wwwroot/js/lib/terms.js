import { limits } from './limits.js';

const inPercent = share => share && Number((100 * share).toPrecision(12));

/** A location's lead time and costs: their labels, and the rules of numbers.js for each. */
export const terms = {
  leadTime: { label: 'Lead time', whole: true, max: limits.leadTime },
  leadTimeDays: { label: 'Lead time in days' },
  orderCost: { label: 'Cost per order', max: limits.cost },
  holdingCost: { label: 'Holding cost', max: limits.cost },
  unitCost: { label: 'Unit cost', max: limits.cost },
  holdingRate: { label: 'Holding rate', isPercent: true, above: 0 },
  backorderCost: { label: 'Shortage cost', max: limits.cost },
  fillRateTarget: {
    label: 'Fill-rate target',
    isPercent: true,
    min: inPercent(limits.leastFillRateTarget),
    max: inPercent(limits.mostFillRateTarget),
  },
  casePack: { label: 'Case pack', whole: true, min: 1, max: limits.quantity },
  minimumOrder: { label: 'Minimum order', whole: true, max: limits.quantity },
  capacity: { label: 'Capacity', whole: true, min: 1, max: limits.quantity },
  unitSize: { label: 'Unit size', above: 0 },
};
