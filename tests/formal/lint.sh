#!/bin/sh
# Usage: lint.sh PROOF-WIRING-MHZ...
# Lints each proof on each of its wirings, since Verilator sees only the generate branches that are
# chosen.
set -u
here=$(dirname "$0")
status=0

for name in $(printf '%s\n' "$@" | sed 's/-[0-9]*$//' | sort -u); do
    proof=${name%-*} wiring=${name#*-}
    options=$(sed -n "/^$wiring /{s/^[^ ]*//; s/  */ -G/g; p}" "$here/wirings.txt")
    # shellcheck disable=SC2086 # a list of words
    "$VERILATOR" --lint-only -Wall "-DON_${wiring%%_*}" $options -y "$here" -y rtl -y rtl/common \
        -y "rtl/${wiring%%_*}" "$here/formal.vlt" "$here/$proof.sv" && continue
    echo "formal: that was $proof on $wiring" >&2
    status=1
done
exit $status
