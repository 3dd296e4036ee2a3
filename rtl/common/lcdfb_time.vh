// Times, turned into clocks. Include this inside a module that has CLK_HZ.

// Rounds up, and works in 64 bits so that long waits at fast clocks do not overflow.
function integer clocks(input integer ns);
    /* verilator lint_off UNUSEDSIGNAL */ // the quotient fits the low half
    reg [63:0] quotient;
    /* verilator lint_on UNUSEDSIGNAL */
    begin
        quotient = (64'd1 * ns * CLK_HZ + 64'd999_999_999) / 64'd1_000_000_000;
        clocks = quotient[31:0];
    end
endfunction

function integer max(input integer one, input integer other);
    max = one > other ? one : other;
endfunction
