#!/usr/bin/env bash
# Writes sample.g6.zst beside this script, from nauty's generators. Its graphs are, by position:
#   1-992      the connected graphs on 4 to 7 vertices
#   993-1101   the connected cubic graphs on 8, 10 and 12 vertices
#   1102-1107  the Petersen graph, the dodecahedron, the 4-cube, the 5 by 5 grid, the Johnson graph
#              J(7,3) and the flower snark J5
#   1108-1207  random graphs on 40 vertices with edge probability 1/3
set -euo pipefail

{
  for order in 4 5 6 7; do nauty-geng -qc "$order"; done
  for order in 8 10 12; do nauty-geng -qc -d3 -D3 "$order"; done
  nauty-genspecialg -qg -P5,2 -P10,2 -Q4 -G-5,-5 -J7,3 -f5
  nauty-genrang -qg -S1 -P1/3 40 100
} | zstd -19 -q -f -o "${1:-$(dirname "$0")/sample.g6.zst}"
