#!/bin/sh
# Usage: catch.sh TABLE NAME BUILD
# Runs a mutation's catcher on the cores as they are, where it must pass, and then on a mutated
# copy, where it must fail. Prints the verdict as a line of TAP.
set -u
table=$1 name=$2 build=$(cd "$3" && pwd)
folder=$build/mutations/$name
unset MAKEFLAGS MFLAGS MAKELEVEL LCDFB_RTL

fail() {
    echo "not ok - $*"
    exit 1
}

# Each of these returns 0 if the catcher passes, 1 if it objects, and 2 if it could not tell.
run_proof() {
    tests/formal/prove.sh "$suite" "${LCDFB_RTL:-rtl}" "$folder/$1" "$check"
}

run_test() {
    LCDFB_BUILD=$build LCDFB_SCRATCH=$folder CMOCKA_MESSAGE_OUTPUT=TAP \
        timeout --foreground 600 "$build/tests/bin/cores-$suite" "$check"
    case $(grep -Eo '^(not )?ok' "$folder/$1.log") in
    ok) return 0 ;;
    'not ok')
        # A core that does not compile fails its test too, but leaves no library.
        ls "$folder"/rtl/built/*.so >/dev/null 2>&1 && return 1
        [ "$1" = unmutated ] || echo "it does not compile; see $folder/$1.log"
        ;;
    *) echo "the pattern must match just one test, and that must end" ;;
    esac
    return 2
}

run() {
    "run_$kind" "$1" >"$folder/$1.log" 2>&1 </dev/null
}

rm -rf "$folder"
catcher=$("$(dirname "$0")/apply.sh" "$table" "$name" "$folder/rtl" 2>&1) || fail "$catcher"
read -r kind suite check <<EOF
$catcher
EOF

run unmutated || fail "$name: $catcher does not pass unmutated; see $folder/unmutated.log"
export LCDFB_RTL="$folder/rtl"
run mutated
case $? in
0) fail "$name survives $catcher" ;;
1) echo "ok - $name is caught by $catcher" ;;
*) fail "$name gets no verdict: $(tail -n 1 "$folder/mutated.log")" ;;
esac
