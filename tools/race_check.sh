#!/usr/bin/env bash
# Runs the tests of everything that uses threads under ThreadSanitizer, in build-races.
#   tools/race_check.sh ONETBB-SOURCE-FOLDER      (`apt-get source onetbb` makes one)
# The sanitizer cannot see how an ordinary oneTBB hands tasks over, so this builds its own.
set -euo pipefail
# shellcheck source=tools/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

if (($# != 1)) || [[ ! -f $1/CMakeLists.txt ]]; then
  echo "usage: $0 ONETBB-SOURCE-FOLDER" >&2
  exit 2
fi
folder=$root/build-races

install_packages run test
cmake -S "$1" -B "$folder/tbb" --log-level=WARNING -DTBB_SANITIZE=thread -DTBB_TEST=OFF \
  -DTBB_STRICT=OFF -DTBBMALLOC_BUILD=OFF -DTBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON \
  -DCMAKE_CXX_FLAGS=-Wno-tsan -DCMAKE_INSTALL_PREFIX="$folder/prefix"
build "$folder/tbb" --target install

configure "$folder" -DDOMPAT_TESTS=ON -DCMAKE_BUILD_TYPE=None -DCMAKE_PREFIX_PATH="$folder/prefix" \
  -DCMAKE_CXX_FLAGS="-O1 -g1 -fsanitize=thread -Wno-tsan"
build "$folder"
# By default a program that a test stops would never report its findings.
TSAN_OPTIONS=halt_on_error=1:exitcode=99 run_tests "$folder" \
  --tests-regex '^(search|engine|count|screen|geng|source|app_resume)$'
