#!/usr/bin/env bash
# Experiments as real processes: process_test.sh TOURLAB CASE. Each case must end with the runs of
# an unbroken experiment.
set -euo pipefail
tourlab=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

plan=(experiment uniform50 oneway40 --runs 8 --generations 150 --population 40)
runs() { "$tourlab" report "$@" --format csv --table runs | cut -d, -f1-6; }
rows() { cat "$1/runs.csv" 2>/dev/null | wc -l; }
same_as_whole() {
    runs whole >expected
    runs "$@" >actual
    (($(wc -l <expected) == 49))
    diff expected actual
}

"$tourlab" "${plan[@]}" --output whole >/dev/null
[[ $(rows whole) == 49 ]]

case $2 in
killed)
    # Longer runs, so that it is still at work when it is killed.
    plan+=(--generations 1500)
    rm -r whole
    "$tourlab" "${plan[@]}" --output whole >/dev/null
    "$tourlab" "${plan[@]}" --output broken --jobs 1 >/dev/null &
    until (($(rows broken) > 3)); do sleep 0.01; done
    kill -9 $! || true
    wait $! || true
    "$tourlab" "${plan[@]}" --output broken >/dev/null
    same_as_whole broken
    ;;
full)
    # A limit on the size of files fails a write part-way, as a full disk does.
    if (trap '' XFSZ && ulimit -f 6 && "$tourlab" "${plan[@]}" --output broken) 2>error; then exit 1; fi
    grep -q 'cannot be written.*the same command resumes' error
    (($(rows broken) > 3))
    "$tourlab" "${plan[@]}" --output broken >/dev/null
    same_as_whole broken
    ;;
parallel)
    parallel --version 2>/dev/null | grep 'GNU parallel' >/dev/null || exit 77
    HOME=$work parallel -q "$tourlab" "${plan[@]}" --jobs 1 --shard '{}/3' --output 'part{}' ::: 1 2 3
    same_as_whole part1 part2 part3
    ;;
*) exit 2 ;;
esac
