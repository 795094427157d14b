// Notes when a lesson has painted its first frame, and when its engine is ready.
/** @type {{frame?: number, ready?: number}} */
const moments = {};
Object.assign(globalThis, { moments });
document.addEventListener("upward:step", () => {
  requestAnimationFrame(() =>
    setTimeout(() => {
      moments.frame ??= performance.now();
    }),
  );
});
document.addEventListener("upward:engine", (event) => {
  if (/** @type {CustomEvent} */ (event).detail.state === "ready") moments.ready ??= performance.now();
});
