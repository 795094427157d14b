/** Registers the service worker, which caches the whole site. */
import { emit } from "./bus.js";

const site = new URL("../../../", import.meta.url);

export async function goOffline() {
  try {
    const workers = navigator.serviceWorker;
    const replacing = Boolean(workers.controller);
    // The first worker to take over brings this page's own version. Any after it brings a new one.
    let controlled = replacing;
    workers.addEventListener("controllerchange", () => {
      if (controlled) emit("outdated");
      controlled = true;
    });
    const registering = workers.register(new URL("sw.js", site));
    // With no network the update check fails, but the worker that served this page is still there.
    if (replacing) registering.catch(() => {});
    else await registering;
    await workers.ready;
    if (!workers.controller) await new Promise((claimed) => workers.addEventListener("controllerchange", claimed));
    document.body.dataset.offline = "ready";
  } catch {
    // Service workers need HTTPS or localhost, and storage. The site works without them.
    document.body.dataset.offline = "unavailable";
  }
}
