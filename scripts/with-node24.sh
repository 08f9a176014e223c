#!/usr/bin/env bash
# Runs a command on Node 24: conda-forge's build, or npm's `node` package where micromamba is missing.
set -euo pipefail

command -v micromamba >/dev/null || exec npx -y -p node@24 -c "node --version && $*"

prefix=$(cd "$(dirname "$0")/.." && pwd)/node_modules/.cache/node24
[[ -x $prefix/bin/node ]] ||
  micromamba create --quiet --yes --prefix "$prefix" --override-channels -c conda-forge nodejs=24
PATH=$prefix/bin:$PATH
node --version
exec "$@"
