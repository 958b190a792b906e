// @ts-check
import { postJson } from './http.js';
import { onNotification } from './live.js';

/**
 * Publishes an event about a product.
 * @param {'demand-updates' | 'driver-updates'} route
 * @param {{ product: string } & Record<string, unknown>} event
 * @returns {Promise<{ planned: Promise<void> }>} Once it is stored. `planned` waits for the end of its round.
 */
export async function publish(route, event) {
  // Browsers make UUIDs only on HTTPS and loopback.
  const eventId = `planner-${crypto.getRandomValues(new Uint32Array(3)).join('-')}`;
  let stopListening = () => {};
  /** @type {Promise<void>} */
  const planned = new Promise(resolve => {
    // Null follows a lost connection, in which the notification may have passed.
    stopListening = onNotification((/** @type {{ causedBy?: string[] } | null} */ heard) =>
      (heard === null || heard.causedBy?.includes(eventId)) && resolve());
  });
  planned.then(stopListening);
  try {
    await postJson(`/api/${route}`, { eventId, ...event });
  } catch (fault) {
    stopListening();
    throw fault;
  }
  return { planned };
}
