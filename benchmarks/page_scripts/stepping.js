// Times steps and jumps of a lesson, each from the start of a display frame until the page has been painted.

/**
 * @param {string} name
 * @param {unknown} [detail]
 */
const send = (name, detail) => document.dispatchEvent(new CustomEvent(`upward:${name}`, { detail }));
const nextFrame = () => new Promise(requestAnimationFrame);

/**
 * @param {() => void} act
 * @returns {Promise<number>}
 */
async function untilPainted(act) {
  await nextFrame();
  await new Promise((resume) => setTimeout(resume));
  const start = performance.now();
  act();
  // Bokeh paints in the next animation frame, and a timer set there runs after that frame is done.
  await nextFrame();
  await new Promise((resume) => setTimeout(resume));
  return performance.now() - start;
}

/** @param {(round: number) => void} act */
async function medianOf(act) {
  const times = [];
  for (let round = 0; round < 61; round++) times.push(await untilPainted(() => act(round)));
  return times.sort((a, b) => a - b)[30];
}

/** @param {number} size */
async function measureStepping(size) {
  const shown = new Promise((resume) => document.addEventListener("upward:view", resume));
  send("random", { size, seed: 1 });
  await shown;
  const steps = Number(document.body.dataset.steps);
  if (steps < 3) throw new Error("the run is not animated");
  const frame = await medianOf(() => {});
  const stride = Math.max(Math.floor(steps / 64), 1);
  const times = [];
  /** @type {number[]} */
  const scripts = [];
  /** @type {number[]} */
  const glides = [];
  for (let from = 0; from < steps - 1; from += stride) {
    await untilPainted(() => send("seek", from));
    // As in playing, the page has come to rest before the step.
    await new Promise((resume) => setTimeout(resume, 300));
    times.push(
      await untilPainted(() => {
        const start = performance.now();
        send("forward");
        scripts.push(performance.now() - start);
      }),
    );
    for (let last = performance.now(); document.querySelector("[data-moving]"); last += glides[glides.length - 1]) {
      await nextFrame();
      glides.push(performance.now() - last);
    }
  }
  if (!glides.length) throw new Error("no step glides");
  const glide = glides.sort((a, b) => a - b)[glides.length >> 1];
  const step = times.sort((a, b) => a - b)[times.length >> 1];
  const jump = await medianOf((round) => send("seek", Math.floor(((round * 0.618) % 1) * steps)));
  return { steps, frame, step, glide, jump, script: scripts.sort((a, b) => a - b)[scripts.length >> 1] };
}

Object.assign(globalThis, { measureStepping });
