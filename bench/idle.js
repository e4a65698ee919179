/** Traces a tab's load. Returns what stops that, and gives the time of its idle callbacks, in ms. */
export async function traceIdleWork(browser, page) {
  await browser.startTracing(page, { categories: ["devtools.timeline", "toplevel"] });
  return async () => {
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const callbacks = traceEvents.filter(({ name }) => name === "FireIdleCallback");
    // The whole task counts, with the promises that its callback has resolved.
    const holds = (task) => (inner) =>
      inner.tid === task.tid && inner.ts >= task.ts && inner.ts < task.ts + task.dur;
    const times = traceEvents
      .filter(
        (task) => task.name === "ThreadControllerImpl::RunTask" && callbacks.some(holds(task)),
      )
      .map(({ tdur = 0 }) => tdur / 1000);
    return {
      idleTime: times.reduce((sum, time) => sum + time, 0),
      longestIdle: Math.max(0, ...times),
    };
  };
}
