# Picks the size and the clock out of nextpnr's log.

$2 ~ /^(ICESTORM_LC|TRELLIS_COMB):/ { used("LUT4 cells") }
$2 ~ /^(ICESTORM_RAM|DP16KD):/      { used("block RAMs") }
$2 ~ /^ICESTORM_SPRAM:/             { used("SPRAMs") }

# The last of these lines is for the routed design: ... 25.41 MHz (PASS at 24.00 MHz)
/Max frequency for clock/ { achieved = $(NF - 5); needed = $(NF - 1) }

function used(what,    counts) {
    sub(/.*:/, "")
    split($0, counts, "/")
    printf "  %-11s %d of %d\n", what, counts[1], counts[2]
}

END {
    if (achieved == "") {
        print "lcdfb: route.log gives no clock rate" >"/dev/stderr"
        exit 1
    }
    printf "  %-11s %.1f MHz achieved, %g MHz needed\n", "clock", achieved, needed
}
