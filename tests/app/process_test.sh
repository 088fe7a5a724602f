#!/usr/bin/env bash
# The program as a real process: process_test.sh TOURLAB CASE. An experiment that is broken off must
# end with the runs of an unbroken one.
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

# In the background, with runs so long that it is still at work afterwards.
start_long_experiment() {
    plan+=(--generations 1500)
    rm -r whole
    "$tourlab" "${plan[@]}" --output whole >/dev/null
    env --default-signal=INT "$tourlab" "${plan[@]}" --output broken --jobs 1 >/dev/null 2>error &
    until (($(rows broken) > 3)); do sleep 0.01; done
}

"$tourlab" "${plan[@]}" --output whole >/dev/null
[[ $(rows whole) == 49 ]]

case $2 in
killed)
    start_long_experiment
    kill -9 $! || true
    wait $! || true
    "$tourlab" "${plan[@]}" --output broken >/dev/null
    same_as_whole broken
    ;;
interrupted)
    start_long_experiment
    kill -INT $!
    if wait $!; then exit 1; fi
    grep -q 'interrupted.*the same command resumes' error
    "$tourlab" "${plan[@]}" --output broken >/dev/null
    same_as_whole broken
    ;;
locked)
    start_long_experiment
    kill -STOP $!
    if "$tourlab" "${plan[@]}" --output broken 2>second; then status=1; else status=0; fi
    kill -CONT $!
    wait $!
    ((status == 0))
    grep -q 'in use by another experiment' second
    same_as_whole broken
    ;;
paths)
    folder='Åse Müller/课程 1'
    mkdir -p "$folder"
    printf 'name,x,y\nŁódź,0,0\nb,3,0\nc,3,4\n' >"$folder/città.csv"
    "$tourlab" solve "$folder/città.csv" --output "$folder/маршрут.csv" >printed
    grep -q 'città' printed
    grep -q 'Łódź' "$folder/маршрут.csv"
    if grep -q $'\r' printed; then exit 1; fi
    "$tourlab" "${plan[@]}" --output "$folder/résultats" >/dev/null
    same_as_whole "$folder/résultats"
    ;;
orphans)
    # The script starts a process of its own, which writes to a file for as long as it lives.
    cat >my.py <<'END'
import subprocess, sys
BEAT = "import time\nfor _ in range(1200):\n    open('beats', 'a').write('x'); time.sleep(0.05)"
def crossover(a, b):
    subprocess.run([sys.executable, "-c", BEAT])
END
    "$tourlab" solve circle30 --crossover my.py --python-time-limit 100 &
    until [[ -s beats ]]; do kill -0 $! && sleep 0.02 || exit 1; done
    kill -9 $!
    for _ in {1..10}; do
        before=$(wc -c <beats)
        sleep 1
        (($(wc -c <beats) > before)) || exit 0
    done
    exit 1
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
