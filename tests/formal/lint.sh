#!/bin/sh
# Lints each proof on each wiring, since Verilator sees only the generate branches that are chosen.
set -u
here=$(dirname "$0")
status=0

rows() {
    grep '^[a-z]' "$here/$1"
}

while read -r wiring parameters; do
    options=-DON_${wiring%%_*}
    for each in $parameters; do
        options="$options -G$each"
    done
    for proof in $(rows proofs.txt | cut -d ' ' -f 1); do
        # shellcheck disable=SC2086 # a list of words
        "$VERILATOR" --lint-only -Wall $options -y "$here" -y rtl -y rtl/common \
            -y "rtl/${wiring%%_*}" "$here/formal.vlt" "$here/$proof.sv" && continue
        echo "formal: that was $proof on $wiring" >&2
        status=1
    done
done <<EOF
$(rows wirings.txt)
EOF
exit $status
