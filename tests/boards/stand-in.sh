#!/bin/sh
# Plays Yosys, nextpnr, a packer or openFPGALoader, by the name of the link to it, and notes each
# call in $CALLS. GOOD_SEED is the first seed that meets timing; openFPGALoader fails by printing
# COMPLAINT, and exits with COMPLAINT_STATUS.
tool=$(basename "$0")
echo "$tool $*" >>"$CALLS"
for last; do :; done

case $tool in
yosys)
    cp design.v "$CALLS.design"
    echo netlist >netlist.json
    ;;
nextpnr)
    printf 'Info: \t ICESTORM_LC:  1234/  5280  23%%\nInfo: \t ICESTORM_RAM:  9/  30  30%%\n' >route.log
    if [ "$last" -lt "${GOOD_SEED-1}" ]; then
        echo "ERROR: Max frequency for clock 'clk': 23.10 MHz (FAIL at 24.00 MHz)" | tee -a route.log
        exit 1
    fi
    echo "Info: Max frequency for clock 'clk': 26.50 MHz (PASS at 24.00 MHz)" >>route.log
    echo routed >routed
    ;;
packer) echo bits >"$last" ;;
openFPGALoader)
    [ -n "${COMPLAINT-}" ] || exit 0
    echo "$COMPLAINT" >&2
    exit "${COMPLAINT_STATUS-1}"
    ;;
esac
