// @ts-check
import { useAction } from '../lib/hooks.js';
import { address, postJson, requestJson } from '../lib/http.js';
import { html, useEffect, useState } from '../lib/ui.js';
import { Working } from '../parts/feedback.js';

/** @typedef {'waiting' | 'forecast' | 'bound' | 'search' | 'price' | 'replay'} Step */
/** @typedef {{ step: Step, share: number }} Progress */
/** @typedef {{ url: string, body?: unknown }} JobRequest */

const FirstPauseMilliseconds = 100;
const LongestPauseMilliseconds = 700;

/** @type {Progress} */
const NotStarted = { step: 'waiting', share: 0 };

/** @type {Record<Step, string>} */
const stepNames = {
  waiting: 'Waiting its turn…',
  forecast: 'Forecasting…',
  bound: 'Preparing the search…',
  search: 'Planning the levels…',
  price: 'Pricing…',
  replay: 'Replaying…',
};

/**
 * An action of `useAction` that the services work out, with its `progress`. Leaving the page stops it.
 * @param {(argument: any) => JobRequest} requestOf
 */
export function useJob(requestOf) {
  const [progress, setProgress] = useState(NotStarted);
  const action = useAction(async (/** @type {unknown} */ argument, /** @type {AbortSignal} */ signal) => {
    setProgress(NotStarted);
    return runJob(requestOf(argument), signal, setProgress);
  });
  useEffect(() => action.reset, []);
  return { ...action, progress };
}

/** @param {{ progress: Progress, steps: Step[] }} props The steps that this kind of job passes. */
export function JobProgress({ progress, steps }) {
  const done = Math.max(0, steps.indexOf(progress.step) + progress.share);
  return html`
    <div class="job">
      <${Working}>${stepNames[progress.step]}<//>
      <progress aria-label="Work done" max=${steps.length} value=${done}></progress>
    </div>`;
}

/**
 * @param {JobRequest} request
 * @param {AbortSignal} signal
 * @param {(progress: Progress) => void} onProgress
 */
async function runJob({ url, body }, signal, onProgress) {
  // The start is never cut short: without its answer, the job could not be stopped.
  const { id } = await postJson(url, body);
  const jobUrl = address('/ui/job', { id });
  const stop = () => fetch(jobUrl, { method: 'DELETE', keepalive: true }).catch(() => null);
  addEventListener('pagehide', stop);
  try {
    return await follow(jobUrl, signal, onProgress);
  } finally {
    removeEventListener('pagehide', stop);
    if (signal.aborted) stop();
  }
}

/**
 * @param {string} jobUrl
 * @param {AbortSignal} signal
 * @param {(progress: Progress) => void} onProgress
 */
async function follow(jobUrl, signal, onProgress) {
  for (let pause = FirstPauseMilliseconds; ; pause = Math.min(1.5 * pause, LongestPauseMilliseconds)) {
    await new Promise(resume => setTimeout(resume, pause));
    const job = await requestJson(jobUrl, { signal });
    if (job.problem) throw new Error(job.problem);
    if (job.ended) return job.result;
    onProgress(job);
  }
}
