// The check that ends each repaint, and that the program asks for with CONTROL.CHECK. It starts
// once all the stores are sent.
//
//   idle -> rewind -> reread -> ask -> idle
//
// If a write is unconfirmed (lcdfb_write_ack), the sweep reads everything back at full speed.
// Then the probe asks each chip for one byte, to show that it is still there.
`default_nettype none

module lcdfb_check #(
    parameter READBACK = 1,
    parameter POLLS_LATE = 0  // the first poll waits so long that a chip is seldom seen busy
) (
    input wire clk,
    input wire rst,

    input  wire wanted,
    input  wire reread_wanted,  // even if every write was confirmed
    output wire pending,
    output reg  unanswered,     // at the last question, a chip was not seen busy

    // The keeper and the link
    input wire fault,
    input wire waking,
    input wire probing,
    input wire unconfirmed,
    input wire answered,

    // The scan-out, which sends nothing new while the check is under way
    input  wire start,
    output wire rewind,
    output wire rereading,
    input  wire lapped,
    output wire asking,
    input  wire asked  // and the link is idle
);
    localparam [1:0] S_IDLE = 0, S_REWIND = 1, S_REREAD = 2, S_ASK = 3;

    reg [1:0] state;
    reg due, reread_due;

    // A chip that passes the probe and is too quick to be seen busy confirms no write. A
    // reread for each check would cost as much as a repaint, so it gets only the question. But
    // where it is the core that polls late, reading back is the usual way to confirm a write.
    reg shows_busy;
    wire needs_reread = reread_wanted || (unconfirmed && (shows_busy || POLLS_LATE != 0));

    assign rewind    = READBACK != 0 && state == S_REWIND;
    assign rereading = READBACK != 0 && (state == S_REWIND || state == S_REREAD);
    assign asking    = READBACK != 0 && state == S_ASK;
    assign pending   = due || rereading || asking;

    always @(posedge clk)
        if (rst || waking)
            state <= S_IDLE;
        else
            case (state)
                S_IDLE:
                    if (start && READBACK != 0)
                        state <= reread_due ? S_REWIND : S_ASK;
                S_REWIND:
                    state <= S_REREAD;
                S_REREAD:
                    if (lapped)
                        state <= S_ASK;
                default:
                    if (asked)
                        state <= S_IDLE;
            endcase

    always @(posedge clk) begin
        if (rst || waking || wanted)
            due <= 1'b1;
        else if (start)
            due <= 1'b0;

        if (rst || fault)  // a repaint follows, with a check of its own
            reread_due <= 1'b0;
        else if (needs_reread)
            reread_due <= 1'b1;
        else if (start)
            reread_due <= 1'b0;

        if (rst || start)
            unanswered <= 1'b0;
        else if (asking && unconfirmed)
            unanswered <= 1'b1;

        if (probing)
            shows_busy <= answered;
    end
endmodule

`default_nettype wire
