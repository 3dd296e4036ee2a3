#!/bin/sh
# Usage: bench.sh LCDFB FOLDER
# Times the simulator itself, for each controller. The simulators must be built already.
set -eu
lcdfb=$1 folder=$2
mkdir -p "$folder"

milliseconds() {
    echo $(($(date +%s%N) / 1000000))
}

for panel in fdcg12864b fdcc1602g fecg240128a; do
    start=$(milliseconds)
    "$lcdfb" sim --panel $panel sw/template/main.c --shot "$folder/$panel.png" >/dev/null
    echo "$panel: from a C file to its picture in $(($(milliseconds) - start)) ms"
    report=$("$lcdfb" sim --panel $panel tests/simulator/programs/churn.c --run-for 500ms \
        --overhead 2>&1) || { echo "$report" >&2 && exit 1; }
    echo "$panel: ${report#lcdfb: }"
done </dev/null
