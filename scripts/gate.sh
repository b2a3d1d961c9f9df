#!/usr/bin/env bash
# Runs the regression suite and holds it against results/baseline. With --accept, the run becomes the baseline.
set -euo pipefail
cd "$(dirname "$0")/.."
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
node dist/cli/main.js run regression --jobs 2 --out "$out" > /dev/null

if [ "${1:-}" = --accept ]; then
  mkdir -p results/baseline/regression
  cp "$out"/regression/{results.csv,run.json} results/baseline/regression/
else
  node dist/cli/main.js compare results/baseline "$out"
  # Cells that share a process must have the same counts.
  node dist/cli/main.js run regression --counts-only --force --out "$out" > /dev/null 2>&1
  node dist/cli/main.js compare results/baseline "$out" | tail -n 1
fi
