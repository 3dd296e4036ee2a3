// Takes a chip's busy flag as its acknowledge of a write. A bus with no panel on it can look ready
// for ever, but does not turn busy just after each write.
//
// The link's own polls mostly show that flag. This module asks for a poll when they would come too
// late: after the last write, and when the link has gone on to another chip. An unconfirmed write
// is no fault, since a chip may be too quick to be seen busy: lcdfb_check reads the bytes back.
`default_nettype none

module lcdfb_write_ack #(
    parameter CHIPS = 1,
    parameter [7:0] FIXED_BITS = 0,    // the bits of the status that never change,
    parameter [7:0] FIXED_LEVELS = 0,  // and what they are
    parameter BUSY_POLLS = 1           // 1 to 4: with few fixed bits, noise passes for fewer
) (
    input wire clk,
    input wire rst,

    // A bus cycle starts, on `chip`
    input wire       bus_ready,
    input wire [1:0] chip,
    input wire       writes,
    input wire       watched,  // else no poll may follow this write
    input wire       polls,
    input wire       lingers,  // a chip that hangs may look busy with a write that it never took

    // The last poll's result, once the bus is ready again
    input  wire [7:0] status,
    input  wire       says_ready,
    output wire       says_busy,  // pulse

    output wire       asks,  // for a poll of asked_chip
    output wire [1:0] asked_chip,
    output wire       waits,
    output wire       unconfirmed  // pulse
);
    localparam [3:0] ALL_CHIPS = (1 << CHIPS) - 1;
    localparam LAST_POLL = BUSY_POLLS - 1;

    reg [3:0] unseen;  // by chip: it has been written, and not yet seen busy
    reg [3:0] polled;  // by chip: the bus cycle under way reads its status
    reg [1:0] busy_polls;

    wire [3:0] addressed = 4'd1 << chip;
    wire [3:0] to_poll = unseen & ~polled;

    assign asks = to_poll != 0;
    assign asked_chip = to_poll[2] ? 2'd2 : to_poll[1] ? 2'd1 : 2'd0;
    assign waits = unseen != 0;

    // No controller's status is all ones.
    wire heard = polled != 0 && bus_ready;
    wire plausible = (status & FIXED_BITS) == FIXED_LEVELS && status != 8'hFF;
    wire enough = BUSY_POLLS == 1 || busy_polls == LAST_POLL[1:0];

    assign says_busy = heard && !says_ready && plausible;
    assign unconfirmed = heard && (!plausible || lingers || (says_ready && (unseen & polled) != 0));

    wire [3:0] settled = heard && (enough || says_ready) ? polled : 4'd0;

    always @(posedge clk) begin
        if (rst || (writes && !watched))
            unseen <= 0;
        else
            unseen <= ((unseen & ~settled) | (writes ? addressed : 4'd0)) & ALL_CHIPS;

        if (rst)
            polled <= 0;
        else if (bus_ready)
            polled <= polls ? addressed & ALL_CHIPS : 4'd0;

        if (rst || writes)
            busy_polls <= 0;
        else if (heard && !enough)
            busy_polls <= busy_polls + 1'b1;
    end
endmodule

`default_nettype wire
