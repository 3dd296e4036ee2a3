// The CPU's port keeps the rules of Wishbone B4 classic, answers within a bound whatever the
// scan-out does, and behaves as memory. The solver chooses one bit of the mirror to watch.
`default_nettype none
`include "lcdfb_registers.vh"

module wishbone (
    input wire [15:0] choice,
    `include "inputs.svh"
);
    `include "subject.svh"
    `include "master.svh"

    localparam REPACKS = T6963C && FONT == 6;
    localparam CORE_CLOCKS = 6, MOST_CLOCKS = REPACKS ? 39 : CORE_CLOCKS;

    reg [5:0] waited;
    always @(posedge clk)
        waited <= request && !wb_ack_o && !rst ? waited + 1 : 0;

    always @*
        if (!first) begin
            if (wb_ack_o) begin
                ack_answers_a_request: assert (request);
                ack_is_not_in_first_clock: assert (waiting);
                no_ack_after_reset: assert (!was_rst);
            end
            ack_comes_in_time: assert (waited < MOST_CLOCKS);
        end

    reg [15:0] chosen;
    wire [15:0] watched = (first ? choice : chosen) % (8 * MIRROR_BYTES);
    always @(posedge clk)
        chosen <= watched;

    wire content = `MIRROR.memory[watched / 32][watched % 32];

    // Where the bit is in the window, counted in bits. With the 6x8 font, a pixel is in the
    // packed canvas too. The top two bits of its byte are no pixels, and are not watched.
    wire [17:0] in_mirror = 8 * `LCDFB_MIRROR_AT + watched;
    wire [17:0] in_canvas;
    wire is_pixel;

    function automatic addressed(input [14:0] at);
        addressed = at / 4 == in_mirror / 32 || (is_pixel && at / 4 == in_canvas / 32);
    endfunction

    function automatic [4:0] place(input [14:0] at);
        place = at / 4 == in_mirror / 32 ? in_mirror : in_canvas;
    endfunction

    wire stores = request && wb_we_i && addressed(offset) && wb_sel_i[place(offset) / 8];
    wire loads = request && !wb_we_i && addressed(offset);
    wire new_bit = wb_dat_i[place(offset)];

    // The repacker's writes come before its acknowledge, so a store that is withdrawn from the
    // packed canvas may still land, in that clock.
    reg was_content, was_storing, was_stored, was_new_bit, may_change, changed;
    initial changed = 1'b0;
    wire packing = REPACKS && offset / 4 != in_mirror / 32;
    always @(posedge clk) begin
        {was_content, was_storing} <= {content, stores && packing && !wb_ack_o && !rst};
        was_stored <= stores && wb_ack_o;
        may_change <= (stores && (wb_ack_o || packing)) || was_storing;
        if (stores)
            was_new_bit <= new_bit;
        if (!first && content != was_content)
            changed <= 1'b1;
    end

    reg started;
    initial started = 1'b0;
    always @(posedge clk)
        started <= !first;

    always @* begin
        if (!first && loads && wb_ack_o) begin
            load_gives_content: assert (wb_dat_o[place(offset)] == content);
            loads_what_was_stored: cover (changed && packing == REPACKS);
        end
        if (started && was_stored)
            store_lands: assert (content == was_new_bit);
        if (started && content != was_content)
            only_stores_change_it: assert (may_change && content == was_new_bit);

        if (!first) begin
            waits_for_the_scan_out: cover (wb_ack_o && waited == CORE_CLOCKS - 1);
            trace_without_reset: assume (!rst);
        end
    end

    if (REPACKS) begin : packed_canvas
`ifdef ON_t6963c
        `include "wishbone_repack.svh"
`endif
    end else begin : plain
        assign {in_canvas, is_pixel} = 0;
    end

    always @*
        if (!first)
            assert (!(`MIRROR.reads && `MIRROR.commits));
endmodule

`default_nettype wire
