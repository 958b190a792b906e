/** A location's lead time and costs: their labels, and the rules of numbers.js for each. */
export const terms = {
  leadTime: { label: 'Lead time', whole: true, max: 365 },
  orderCost: { label: 'Cost per order' },
  holdingCost: { label: 'Holding cost' },
  backorderCost: { label: 'Shortage cost' },
  fillRateTarget: { label: 'Fill-rate target', isPercent: true, above: 1, below: 100 },
  casePack: { label: 'Case pack', whole: true, min: 1 },
  minimumOrder: { label: 'Minimum order', whole: true },
};
