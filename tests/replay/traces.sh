#!/bin/sh
# Usage: traces.sh LCDFB FOLDER OUTPUT
# Replays the recordings of other projects' drivers in FOLDER and FOLDER/serial, which are named
# CONTROLLER-DRIVER...vcd, or CONTROLLER-BUS-DRIVER...vcd for those that can have a serial bus.
# Each must give the .pbm or .txt beside it, and break no rule but those it is known to break.
set -u
lcdfb=$1 folder=$2 output=$3
mkdir -p "$output"
passed=0 failed=0

for trace in "$folder"/*.vcd "$folder"/serial/*.vcd; do
    [ -f "$trace" ] || continue
    name=$(basename "$trace" .vcd)
    case $name in
    hd44780-i2c-*) set -- --panel hd44780-16x2 --bus i2c ;;
    st7* | ssd1306-* | sh1106-*)
        set -- --panel "${name%%-*}-128x64" --bus "$(echo "$name" | cut -d - -f 2)"
        ;;
    hd44780-*20x4*) set -- --panel hd44780-20x4 ;;
    hd44780-*) set -- --panel hd44780-16x2 ;;
    t6963c-*) set -- --panel fecg240128a ;;
    *) set -- --panel fdcg12864b ;;
    esac
    case $name in
    st7920-*) ;; # far quicker than the sheet, so no named speed would show the picture
    *-sigrok-*) set -- "$@" --sample-rate 2MHz ;;
    *) set -- "$@" --corner typical ;;
    esac
    case $name in
    *-openglcd-*) known='breaches of address setup; the worst is 125 ns, needs 140 ns' ;;
    *-i2cexp-*) known='breaches of address setup; the worst is 0 ns, needs 140 ns' ;;
    sh1106-*) known='breaches of undefined instruction' ;;
    st7920-spi-*) known='breaches of write while busy; the worst is 17 us, needs 72 us' ;;
    st7920-8-*) known='breaches of write while busy; the worst is 22.437 us, needs 72 us
breaches of address hold' ;;
    *) known= ;;
    esac
    kind=pbm status=0
    [ -f "${trace%.vcd}.pbm" ] || kind=txt
    [ -z "$known" ] || status=1

    rm -f "$output/$name.$kind"
    timeout 60 "$lcdfb" replay "$@" "$trace" \
        --shot "$output/$name.$kind" --shot "$output/$name.png" 2>"$output/$name.log"
    if [ $? -eq $status ] && cmp "$output/$name.$kind" "${trace%.vcd}.$kind" &&
        [ "$(sed -n 's/^lcdfb: [0-9][0-9]* //p' "$output/$name.log")" = "$known" ]; then
        echo "ok      $name$(sed -n 's/^lcdfb: \([0-9]\)/: \1/p' "$output/$name.log" | tr -d '\n')"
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
