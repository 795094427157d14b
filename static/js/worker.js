/** Runs Python. It gets requests as JSON text, and posts replies as JSON text. */

const engine = new URL("../engine/", import.meta.url);

/** Of a Python traceback, only the line that names the error is for the page. @param {unknown} error */
function fail(error) {
  console.error(error);
  const message = error instanceof Error ? error.message : String(error);
  postMessage({ failed: message.match(/^\w*Error\b.*/gm)?.at(-1) ?? message });
}

/** @param {string} name */
async function download(name) {
  const response = await fetch(new URL(name, engine));
  if (!response.ok) throw new Error(`${name} could not be loaded (status ${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
}

// Pyodide only logs a failure to load its WebAssembly, and then waits for ever. It also needs the right media
// type, which not every static host sends.
const instantiate = WebAssembly.instantiateStreaming;
WebAssembly.instantiateStreaming = async (source, imports) => {
  try {
    const response = await source;
    if (!response.ok) throw new Error(`pyodide.asm.wasm could not be loaded (status ${response.status})`);
    return await instantiate(new Response(response.body, { headers: { "content-type": "application/wasm" } }), imports);
  } catch (error) {
    fail(error);
    throw error;
  }
};
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  fail(event.reason);
});

async function start() {
  const archives = ["networkx.zip", "upward.zip"];
  const [pyodide, ...contents] = await Promise.all([
    import(new URL("pyodide.mjs", engine).href).then((module) => module.loadPyodide({ indexURL: engine.href })),
    ...archives.map((name) => download(`${name}.xz`)),
  ]);
  for (const [i, name] of archives.entries()) pyodide.FS.writeFile(`/${name}`, contents[i]);
  pyodide.runPython(`
import lzma, pathlib, sys
for path in map(pathlib.Path("/").joinpath, ${JSON.stringify(archives)}):
    path.write_bytes(lzma.decompress(path.read_bytes()))
    sys.path.insert(0, str(path))
`);
  const { handle } = pyodide.pyimport("upward_app.engine.requests");

  addEventListener("message", ({ data: { request, file } }) => {
    const bytes = file && pyodide.toPy(new Uint8Array(file));
    try {
      postMessage({ reply: handle(request, bytes), memory: pyodide._module.HEAPU8.length });
    } catch (error) {
      fail(error);
    } finally {
      bytes?.destroy();
    }
  });
  postMessage({ ready: true });
}

start().catch(fail);
