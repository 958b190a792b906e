// @ts-check

/**
 * Each kind of alert, in the order of the filter's buttons.
 * @type {Record<string, { label: string, tone: string }>}
 */
export const kinds = {
  runningOut: { label: 'Will run out', tone: 'bad' },
  excessStock: { label: 'Too much stock', tone: 'warning' },
  overdueOrder: { label: 'Overdue order', tone: 'warning' },
  staleStock: { label: 'Old stock count', tone: 'warning' },
  missingStock: { label: 'No stock count', tone: 'warning' },
  ordersWithheld: { label: 'No orders', tone: 'warning' },
  stoppedSelling: { label: 'Stopped selling', tone: 'warning' },
  silentStore: { label: 'No sales figures', tone: 'warning' },
  newStore: { label: 'New store', tone: 'info' },
  oddFigure: { label: 'Odd figure', tone: 'info' },
  strayPeriod: { label: 'Stray date', tone: 'info' },
  periodInDoubt: { label: 'Period in doubt', tone: 'info' },
  levelChange: { label: 'Level changed', tone: 'info' },
  missedTarget: { label: 'Misses target', tone: 'warning' },
  supplierWaits: { label: 'Order held back', tone: 'warning' },
  supplierLimits: { label: "Supplier's limit", tone: 'warning' },
  supplierTermsUnused: { label: "Supplier's terms unused", tone: 'warning' },
  stalled: { label: 'Stalled', tone: 'bad' },
  failed: { label: 'Failed', tone: 'bad' },
};
