#!/bin/sh
# Usage: traces.sh LCDFB FOLDER OUTPUT
# Replays the recordings of other projects' drivers in FOLDER, which are named CONTROLLER-DRIVER...vcd.
# Each must give the .pbm or .txt beside it, and break no rule but those it is known to break.
set -u
lcdfb=$1 folder=$2 output=$3
mkdir -p "$output"
passed=0 failed=0

for trace in "$folder"/*.vcd; do
    [ -f "$trace" ] || continue
    name=$(basename "$trace" .vcd)
    case $name in
    hd44780-*20x4*) panel=hd44780-20x4 kind=txt ;;
    hd44780-*) panel=hd44780-16x2 kind=txt ;;
    t6963c-*) panel=fecg240128a kind=pbm ;;
    *) panel=fdcg12864b kind=pbm ;;
    esac
    case $name in
    *-openglcd-*) status=1 known='breaches of address setup; the worst is 125 ns, needs 140 ns' ;;
    *) status=0 known= ;;
    esac

    rm -f "$output/$name.$kind"
    timeout 60 "$lcdfb" replay --panel $panel --corner typical "$trace" \
        --shot "$output/$name.$kind" --shot "$output/$name.png" 2>"$output/$name.log"
    if [ $? -eq $status ] && cmp "$output/$name.$kind" "$folder/$name.$kind" &&
        [ "$(sed -n 's/^lcdfb: [0-9][0-9]* //p' "$output/$name.log")" = "$known" ]; then
        echo "ok      $name$(sed -n 's/^lcdfb: \([0-9]\)/: \1/p' "$output/$name.log")"
        passed=$((passed + 1))
    else
        echo "FAILED  $name"
        cat "$output/$name.log"
        failed=$((failed + 1))
    fi
done

[ $((passed + failed)) -gt 0 ] || echo "no .vcd files in '$folder'; name a folder with TRACES=" >&2
echo "$passed passed, $failed failed"
[ $passed -gt 0 ] && [ $failed -eq 0 ]
