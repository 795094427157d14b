"""Run the benchmarks: all, or those named.

Each module of this package whose name starts with no underscore is one benchmark. Its function ``rows()``
yields a ``Row`` for each figure. The exit status is 1 if a target is missed.
"""

import pkgutil
import platform
import sys
from argparse import ArgumentParser
from importlib import import_module

import benchmarks


def main(arguments: list[str]) -> int:
    known = [m.name for m in pkgutil.iter_modules(benchmarks.__path__) if not m.name.startswith("_")]
    parser = ArgumentParser(prog="python3 build.py bench", description="Measure upward against its targets.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(known)} (default: all)")
    names = parser.parse_args(arguments).names or known
    if unknown := [name for name in names if name not in known]:
        parser.error(f"there is no benchmark {unknown[0]}; choose from {', '.join(known)}")
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}")
    missed = 0
    for name in names:
        print(f"\n{name:<58} {'measured':>8} {'at most':>8}")
        for row in import_module(f"benchmarks.{name}").rows():
            verdict = "held" if row.held else "MISSED"
            line = f"  {row.name:<56} {row.measured:>8.2f} {row.target:>8g}  {verdict:<6}  {row.detail}"
            print(line.rstrip(), flush=True)
            missed += not row.held
    print(f"\nTargets missed: {missed}")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
