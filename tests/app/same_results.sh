#!/usr/bin/env bash
# Two builds must give the same tours and costs for the same seeds: same_results.sh TOURLAB OTHER
set -euo pipefail
programs=("$(realpath "$1")" "$(realpath "$2")")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$(dirname "$0")"/../samples/lab-{format-1,format-2,own-lesson}.tourlab "$work"
cd "$work"

compared=0
different=0
# Great-circle costs may differ in their last bits, so theirs are compared to the metre.
round_for() {
    if [[ $1 == *places.csv ]]; then sed -E 's/([0-9]\.[0-9]{3})[0-9]+/\1/g'; else cat; fi
}

compare() {
    local index
    for index in 0 1; do
        "${programs[index]}" "$@" | sed -E 's/"[a-z_]*seconds":[^,}]*//g' | round_for "$2" >"result$index"
        [[ -s result$index ]]
    done
    ((++compared))
    cmp -s result0 result1 || { echo "Different: $*" && ((++different)); }
}

# Degrees, whose costs need the system's trigonometry; and exact lengths, with many ties.
places() {
    awk -v count="$1" 'BEGIN { srand(1); print "name,latitude,longitude"
        for (i = 1; i <= count; ++i) printf "P%d,%.4f,%.4f\n", i, 35 + 25 * rand(), 40 * rand() - 10 }'
}
places 90 >places.csv
places 1100 >many-places.csv
awk 'BEGIN { print "x,y"; for (i = 0; i < 100; ++i) print i % 10 / 10 "," int(i / 10) / 10 }' >grid.csv

for instance in uniform200 oneway40 europe38 places.csv grid.csv; do
    for crossover in scx erx gnx pmx ox cx bcscx eax edge3 ox2 pos aex greedy gpx; do
        compare solve $instance --crossover $crossover --generations 200 --population 50 --json
    done
    for preset in diverse tuned memetic eax strongest; do
        for seed in 1 2; do
            compare solve $instance --preset $preset --seed $seed --generations 60 --json
        done
    done
    compare solve $instance --preset eax --population 45 --generations 60 --json
    compare trace $instance --crossover eax --json
done
for preset in paper memetic eax strongest; do
    compare solve many-places.csv --preset $preset --population 16 --generations 20 --json
done
awk 'BEGIN { print "x,y"; for (i = 0; i < 1200; ++i) print i % 40 "," int(i / 40) }' >large-grid.csv
for preset in memetic eax strongest; do
    compare solve large-grid.csv --preset $preset --population 16 --generations 20 --json
done
for lab in *.tourlab; do
    compare replay "$lab" --json
done
for shard in 1 2; do
    "${programs[shard - 1]}" experiment places.csv --runs 6 --generations 5 --shard $shard/2 --output part$shard >/dev/null
done
"${programs[0]}" report part1 part2 | grep -c '18 of 18 runs' >/dev/null
echo "$compared results compared, $different different"
((different == 0))
