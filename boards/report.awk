# Picks the size and the clock out of nextpnr's log. With failed=1, says only what is over.

$2 ~ /^(ICESTORM_LC|TRELLIS_COMB):/ { used("LUT4 cells") }
$2 ~ /^(ICESTORM_RAM|DP16KD):/      { used("block RAMs") }
$2 ~ /^ICESTORM_SPRAM:/             { used("SPRAMs") }
$2 ~ /^(ICESTORM_DSP|MULT18X18D):/  { used("DSP blocks") }

# The last of these lines are for the routed design: ... 25.41 MHz (PASS at 24.00 MHz). Any other
# clock is the user's, of which nextpnr asks only 12 MHz.
/Max frequency for clock/ && $(NF - 1) + 0 >= needed { achieved = $(NF - 5); needed = $(NF - 1) + 0 }

function used(what,    counts) {
    sub(/.*:/, "")
    split($0, counts, "/")
    if (!failed)
        printf "  %-11s %d of %d\n", what, counts[1], counts[2]
    else if (counts[1] + 0 > counts[2] + 0)
        printf "lcdfb: the design is too large by %d %s: it needs %d, and the FPGA has %d\n",
            counts[1] - counts[2], what, counts[1], counts[2]
}

END {
    if (failed)
        exit
    if (achieved == "") {
        print "lcdfb: route.log gives no clock rate" >"/dev/stderr"
        exit 1
    }
    printf "  %-11s %.1f MHz achieved, %g MHz needed\n", "clock", achieved, needed
}
