// Run by the build under Node: compiles sources.zip to a zip of bytecode, with the Pyodide in the folder given.
// With "xz" the zip is compressed as a whole, which is a third smaller than file by file.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, packing] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")).href);
// Tracebacks keep their line numbers, but not their columns.
const pyodide = await loadPyodide({ indexURL: folder, env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" } });
pyodide.FS.writeFile("/sources.zip", readFileSync("sources.zip"));
pyodide.globals.set("solid", packing === "xz");
pyodide.runPython(`
import ast, io, lzma, marshal, pathlib, warnings, zipfile
from importlib.util import MAGIC_NUMBER

warnings.simplefilter("ignore")
# PEP 552: flags 1 and any hash mean that the bytecode is never compared with a source.
header = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
method, buffer = zipfile.ZIP_STORED if solid else zipfile.ZIP_DEFLATED, io.BytesIO()
with zipfile.ZipFile("/sources.zip") as sources, zipfile.ZipFile(buffer, "w") as bytecode:
    for name in sources.namelist():
        # Docstrings go, which are half of networkx. Only our own assertions stay.
        source, level = sources.read(name), 2
        if name.startswith("upward"):
            source, level = ast.parse(source, name), 0
            for node in ast.walk(source):
                if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
                    node.value.value = ""
        code = compile(source, name, "exec", dont_inherit=True, optimize=level)
        bytecode.writestr(zipfile.ZipInfo(name + "c"), header + marshal.dumps(code), method, 9)
pathlib.Path("/bytecode").write_bytes(lzma.compress(buffer.getvalue()) if solid else buffer.getvalue())
`);
writeFileSync("bytecode", pyodide.FS.readFile("/bytecode"));
