"""Run every benchmark, or those whose names contain a given word, and print a Markdown table for each."""

import importlib
import sys
from pathlib import Path


def main(words):
    missed = 0
    for path in sorted(Path(__file__).parent.glob("bench_*.py")):
        if words and not any(word in path.stem for word in words):
            continue
        print(f"\n### {path.stem}\n\n| Figure | Measured | Target | Detail |\n|---|---|---|---|", flush=True)
        for figure in importlib.import_module(f"{__package__}.{path.stem}").run():
            bounds = (("≥", figure.at_least), ("≤", figure.at_most))
            target = ", ".join(f"{sign} {bound:g}" for sign, bound in bounds if bound is not None)
            verdict = "" if figure.met else " (missed)"
            missed += not figure.met
            print(
                f"| {figure.what} | {figure.value:.4g} {figure.unit} | {target}{verdict} | {figure.detail} |",
                flush=True,
            )
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
