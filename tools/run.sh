#!/usr/bin/env bash
# Installs missing packages, builds dompat if it is out of date, and runs it with these arguments.
set -euo pipefail
# shellcheck source=tools/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

mkdir -p "$root/build"
(
  # Two of these may stand in one pipeline.
  if command -v flock >/dev/null; then flock 9; fi
  install_packages run
  if [[ ! -x $root/build/dompat ]]; then
    echo "Building dompat; this takes a few minutes, once." >&2
    configure "$root/build"
  fi
  build "$root/build" --target dompat 2>&1 |
    sed -E '/no work to do|Re-checking globbed|Built target/d' >&2
) 9>"$root/build/setup.lock"
exec "$root/build/dompat" "$@"
