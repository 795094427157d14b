// A worker that starts Pyodide as published and imports networkx from source.
const [pyodide, archive] = await Promise.all([
  import(new URL("pyodide.mjs", import.meta.url).href).then((module) => module.loadPyodide()),
  fetch("networkx.zip").then((response) => response.arrayBuffer()),
]);
pyodide.unpackArchive(archive, "zip");
pyodide.runPython("import networkx");
postMessage("ready");

export {};
