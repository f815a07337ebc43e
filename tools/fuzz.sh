#!/usr/bin/env bash
# Runs the libFuzzer targets in tests/fuzz under ASan and UBSan, one after another.
#
#     tools/fuzz.sh [SECONDS [TARGET]...]      # default: 120 seconds for each of them
#
# It needs the [fuzz] packages of tools/packages.txt. Corpora and findings stay in build-fuzz/.
set -euo pipefail
cd "$(dirname "$0")/.."
seconds=${1:-120}
[ $# -gt 0 ] && shift
[ $# -gt 0 ] || set -- codec source formula
work=build-fuzz
mkdir -p "$work"

for target; do
  sources="lib/graph/codec.cpp lib/graph/graph.cpp lib/graph/view.cpp"
  [ "$target" = codec ] || sources="$sources $(find formats/input -name '*.cpp' | sort)"
  [ "$target" != formula ] ||
    sources=$(echo lib/screen/formula/{fraction,names,parser,range,scanner,strategy,vocabulary}.cpp \
      lib/pattern/suggest.cpp)
  for source in $sources "tests/fuzz/$target.cpp"; do
    echo "#include \"$source\""
  done > "$work/$target.cpp"
  clang++ -std=c++20 -O1 -gline-tables-only -fsanitize=fuzzer,address,undefined \
    -fsanitize-ignorelist=tests/fuzz/ignore.txt -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS \
    -I. -Ilib -Ilib/include "$work/$target.cpp" -lzstd -lz -llzma -lbz2 -lexpat -ldl \
    -o "$work/$target"
  PYTHONPATH=tests/formats python3 -B tests/fuzz/seeds.py "$target" "$work/$target-corpus"
  # Compressed data may ask for a window of gigabytes, which costs nothing until it is filled.
  "$work/$target" -max_total_time="$seconds" -max_len=4096 -timeout=20 -malloc_limit_mb=8192 \
    -artifact_prefix="$work/$target-" "$work/$target-corpus"
done
