"""Imports run one way: pages, then lessons, then the library. No two packages import each other."""

import ast
import re
import sys
from functools import cache
from pathlib import Path

import networkx as nx
import pytest

from upward_app.site import STATIC
from upward_app.site.runtime import browser_sources, package_sources

# A part may import those of its own rank and below. The pages and the command rank last.
RANKS = {"scene": 1, "layout": 2, "kit": 3, "lessons": 4, "export": 5, "engine": 6}


def module_name(path):
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def imported_names(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "imports are absolute"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@cache
def imports_in(source):
    """Return the names that a module imports, and those that it only offers lazily."""
    tree, offered = ast.parse(source), []
    for node in list(tree.body):
        if isinstance(node, ast.If) and any("lazy_names" in ast.unparse(line) for line in node.orelse):
            tree.body.remove(node)
            offered += imported_names(node)
    return list(imported_names(tree)), offered


def import_graph(sources):
    """Join each module to those that it imports, inside functions too.

    A package that offers a name lazily does not import it: whoever takes the name imports its home.
    """
    modules = {module_name(path): imports_in(text) for path, text in sources.items() if path.endswith(".py")}
    home = {
        f"{module}.{name.rpartition('.')[2]}": name
        for module, (_, offered) in modules.items()
        for name in offered
    }
    graph = nx.DiGraph()
    for module, (imported, _) in modules.items():
        for name in imported:
            while home.get(name, name) != name:
                name = home[name]
            graph.add_edge(module, name if name in modules else name.rpartition(".")[0] or name)
    return graph


@cache
def our_sources():
    return package_sources("upward") | package_sources("upward_app")


@cache
def browser_imports():
    return list(import_graph(browser_sources()).edges)


def layer(module):
    package, part, *_ = f"{module}.".split(".")
    return RANKS.get(part, 7) if package == "upward_app" else 0


def cycles(imports, packages, separator):
    """Return the groups of sibling packages that import each other, also by way of modules beside them."""
    graph = nx.DiGraph()
    for pair in imports:
        u, v = (name.split(separator) for name in pair)
        depth = next((i for i, (a, b) in enumerate(zip(u, v, strict=False)) if a != b), None)
        if depth is not None:
            graph.add_edge(*(separator.join(parts[: depth + 1]) for parts in (u, v)))
    groups = (sorted(group & packages) for group in nx.strongly_connected_components(graph))
    return sorted(group for group in groups if len(group) > 1)


def python_cycles(sources):
    packages = {module_name(path) for path in sources if path.endswith("/__init__.py")}
    return cycles(import_graph(sources).edges, packages, ".")


def script_cycles(root):
    """Types named in comments are no imports. The scripts in the top folder stand beside the packages."""
    imports = []
    for path in root.rglob("*.js"):
        code = re.sub(r"/\*.*?\*/", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
        for target in re.findall(r"""\b(?:from|import)\s*\(?\s*["'](\.[^"']+)["']""", code):
            pair = (path, (path.parent / target).resolve())
            if pair[1].is_relative_to(root):
                imports.append([file.relative_to(root).as_posix() for file in pair])
    assert imports
    return cycles(
        imports, {path.relative_to(root).as_posix() for path in root.rglob("*") if path.is_dir()}, "/"
    )


def test_what_runs_in_pyodide_needs_only_networkx_and_the_standard_library():
    packages = {imported.partition(".")[0] for _, imported in browser_imports()}
    assert packages - sys.stdlib_module_names == {"networkx", "upward", "upward_app"}


def test_no_part_imports_a_later_one():
    ours = [(module, imported) for module, imported in browser_imports() if imported.startswith("upward")]
    assert [(module, imported) for module, imported in ours if layer(imported) > layer(module)] == []


def test_checkers_share_no_code_with_the_solvers():
    used = {imported for module, imported in browser_imports() if module.startswith("upward.checks.")}
    assert {name.split(".")[1] for name in used if name.startswith("upward.")} == {"checks", "geometry"}


def test_no_python_packages_import_each_other():
    assert python_cycles(our_sources()) == []


def test_no_script_folders_import_each_other():
    assert script_cycles(Path(STATIC).resolve() / "js") == []


@pytest.mark.parametrize(
    "line",
    [
        "def draw():\n    import upward.completion.spanning",
        "from upward import st_completion",
        "from upward.bitonic import polyline_drawing",
    ],
)
def test_a_python_cycle_would_be_found(line):
    library = {path: source for path, source in our_sources().items() if path.startswith("upward/")}
    (group,) = python_cycles(library | {"upward/bitonic/extra.py": line})
    assert {"upward.bitonic", "upward.completion"} <= set(group)


def test_a_script_cycle_would_be_found(tmp_path):
    scripts = {
        "a/x.js": 'import { y } from "../top.js";',
        "top.js": 'export * from "./b/y.js";',
        "b/y.js": "",
    }
    for name, code in scripts.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(code)
    (tmp_path / "b/z.js").write_text('/** @type {import("../a/x.js").X} */')
    assert script_cycles(tmp_path.resolve()) == []
    (tmp_path / "b/z.js").write_text('await import("../a/x.js");')
    assert script_cycles(tmp_path.resolve()) == [["a", "b"]]
