// Run by the build under Node: compiles sources.zip to a zip of bytecode, with the Pyodide in the folder given.
// With "xz" the zip is compressed as a whole, which is a third smaller than file by file.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, packing] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")).href);
const pyodide = await loadPyodide({ indexURL: folder, env: { PYTHONHASHSEED: "0" } });
pyodide.FS.writeFile("/sources.zip", readFileSync("sources.zip"));
pyodide.globals.set("solid", packing === "xz");
pyodide.runPython(`
import io, lzma, marshal, pathlib, warnings, zipfile
from importlib.util import MAGIC_NUMBER

warnings.simplefilter("ignore")
# PEP 552: flags 1 and any hash mean that the bytecode is never compared with a source.
header = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
method, buffer = zipfile.ZIP_STORED if solid else zipfile.ZIP_DEFLATED, io.BytesIO()
with zipfile.ZipFile("/sources.zip") as sources, zipfile.ZipFile(buffer, "w") as bytecode:
    for name in sources.namelist():
        # Our own assertions stay. Elsewhere they go, with the docstrings, which are half of networkx.
        level = 0 if name.startswith("upward") else 2
        code = compile(sources.read(name), name, "exec", dont_inherit=True, optimize=level)
        bytecode.writestr(zipfile.ZipInfo(name + "c"), header + marshal.dumps(code), method, 9)
pathlib.Path("/bytecode").write_bytes(lzma.compress(buffer.getvalue()) if solid else buffer.getvalue())
`);
writeFileSync("bytecode", pyodide.FS.readFile("/bytecode"));
