// Turns the scan-out's jobs into ST7920 instructions: one state, one transfer.
//
// The chip is left in its extended instruction set, which has the addresses of the graphics. DL, RE
// and G may not change in one instruction, so the states from S_EXTENDED on change one at a time.
// They suit a chip in any mode, and show nothing on one that is in order.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_st7920_sequencer #(
    parameter BUS = 8
) (
    input wire clk,
    input wire abort,
    input wire lcd_rst_n,

    // The scan-out (lcdfb_scan). An item is {line, word}: 16 dots, whose left half is the low byte.
    /* verilator lint_off UNUSEDSIGNAL */ // the other fields are other controllers'
    input  wire [22:0]               settings,
    /* verilator lint_on UNUSEDSIGNAL */
    input  wire [8:0]                item,
    input  wire                      job_valid,
    input  wire [2:0]                job,
    input  wire [15:0]               job_data,
    input  wire                      job_follows,
    input  wire                      job_yields,
    output wire                      job_done,

    // The link (lcdfb_link)
    output wire                      op_valid,
    input  wire                      op_ready,
    output reg  [`LCDFB_OP_BITS-1:0] op
);
    localparam [4:0] S_IDLE = 0, S_DONE = 1, S_LINE = 2, S_WORD = 3, S_DUMMY = 4, S_LEFT = 5,
                     S_RIGHT = 6, S_PREPARE_1 = 7, S_PREPARE_2 = 8, S_WIDEN_1 = 9, S_WIDEN_2 = 10,
                     S_WAKE_1 = 11, S_WAKE_2 = 12, S_WAKE_3 = 13, S_NARROW = 14, S_EXTENDED = 15,
                     S_GRAPHICS = 16, S_SCROLLING = 17, S_TOP = 18, S_NO_SCROLLING = 19,
                     S_REVERSE = 20, S_BASIC = 21, S_CONTROL = 22, S_ENTRY = 23, S_CLEAR = 24,
                     S_RETURN = 25;

    localparam [7:0] BASIC = {3'b001, BUS != 4, 4'b0010}, EXTENDED = BASIC | 8'h04;
    localparam [7:0] EIGHT_BITS = 8'h36, FOUR_BITS = 8'h26;
    localparam [7:0] SCROLLING = 8'h03, SCROLL_TO_TOP = 8'h40, NO_SCROLLING = 8'h02;
    localparam [7:0] REVERSE_ROW_4 = 8'h07, INCREMENT = 8'h06, CLEAR = 8'h01;
    localparam [`LCDFB_OP_BITS-1:0] BLIND = `LCDFB_OP_TIMED | `LCDFB_OP_NIBBLE;

    wire [4:0] line = item[8:4];
    wire [3:0] word = item[3:0];
    wire verify = job == `LCDFB_JOB_VERIFY;
    wire waking = job == `LCDFB_JOB_WAKE;
    wire [`LCDFB_OP_BITS-1:0] data =
        `LCDFB_OP_DATA | (verify ? `LCDFB_OP_READ | `LCDFB_OP_CHECK : 0);

    reg [4:0] state, next;
    reg narrow;  // the chip has been put on 4 bits since its last reset

    // Each state leads to the next in number, unless it says otherwise.
    always @* begin
        op = data | `LCDFB_OP_BYTE(job_data[7:0]);
        next = state + 1'b1;
        case (state)
            S_IDLE:
                case (job)
                    `LCDFB_JOB_WAKE: next = BUS == `LCDFB_BUS_SPI ? S_EXTENDED :
                                            narrow ? S_PREPARE_1 : S_WAKE_1;
                    `LCDFB_JOB_REST: next = S_DONE;
                    `LCDFB_JOB_SETTINGS, `LCDFB_JOB_RESTORE: next = S_EXTENDED;
                    default: next = job_follows && word != 0 ? S_LEFT : S_LINE;
                endcase
            S_LINE:
                op = `LCDFB_OP_BYTE({3'b100, line});
            S_WORD: begin
                op = `LCDFB_OP_BYTE({4'b1000, word});
                next = verify ? S_DUMMY : S_LEFT;
            end
            S_DUMMY:
                op = `LCDFB_OP_DATA | `LCDFB_OP_READ;
            S_LEFT:
                next = S_RIGHT;
            S_RIGHT: begin
                op = data | `LCDFB_OP_BYTE(job_data[15:8]);
                next = S_DONE;
            end

            // A chip that is in step on 4 bits gets RE, then G, and then EIGHT_BITS whole, so that
            // each changes alone. Here and at S_WAKE_1, a Clear may be under way.
            S_PREPARE_1:
                op = `LCDFB_OP_TIMED | `LCDFB_OP_LONG | `LCDFB_OP_BYTE(EXTENDED);
            S_PREPARE_2:
                op = `LCDFB_OP_TIMED | `LCDFB_OP_BYTE(EXTENDED);
            S_WIDEN_1:
                op = BLIND | `LCDFB_OP_BYTE(EIGHT_BITS);
            S_WIDEN_2:
                op = BLIND | `LCDFB_OP_BYTE(EIGHT_BITS << 4);

            // Three of these reach 8-bit mode from any state.
            S_WAKE_1:
                op = BLIND | `LCDFB_OP_LONG | `LCDFB_OP_BYTE(EIGHT_BITS);
            S_WAKE_2:
                op = BLIND | `LCDFB_OP_BYTE(EIGHT_BITS);
            S_WAKE_3: begin
                op = BLIND | `LCDFB_OP_BYTE(EIGHT_BITS);
                next = BUS == 4 ? S_NARROW : S_EXTENDED;
            end
            S_NARROW:
                op = BLIND | `LCDFB_OP_BYTE(FOUR_BITS);

            S_EXTENDED, S_GRAPHICS:
                op = `LCDFB_OP_BYTE(EXTENDED);
            S_SCROLLING:
                op = `LCDFB_OP_BYTE(SCROLLING);
            S_TOP:
                op = `LCDFB_OP_BYTE(SCROLL_TO_TOP);
            S_NO_SCROLLING:
                op = `LCDFB_OP_BYTE(NO_SCROLLING);
            S_REVERSE:  // A reversal can only be toggled, or moved to a row that the glass lacks.
                op = `LCDFB_OP_BYTE(REVERSE_ROW_4);
            S_BASIC: begin
                op = `LCDFB_OP_BYTE(BASIC);
                next = waking ? S_ENTRY : S_CONTROL;  // it is turned on once it has been painted
            end
            S_CONTROL:
                op = `LCDFB_OP_BYTE({5'b00001, settings[`LCDFB_SETTINGS_ON], 2'b00});
            S_ENTRY:
                op = `LCDFB_OP_BYTE(INCREMENT);
            S_CLEAR:  // only the text, which would show through the graphics
                op = `LCDFB_OP_BYTE(CLEAR);
            S_RETURN: begin
                op = `LCDFB_OP_LONG | `LCDFB_OP_BYTE(EXTENDED);
                next = S_DONE;
            end
            default:
                next = S_IDLE;
        endcase
    end

    assign job_done = state == S_DONE;
    assign op_valid = state != S_IDLE && state != S_DONE;

    always @(posedge clk) begin
        if (op_valid ? op_ready : job_valid)
            state <= next;
        else if (op_valid && job_yields && state != S_WORD)  // an address has two halves
            state <= S_DONE;
        if (state == S_NARROW || !lcd_rst_n)
            narrow <= BUS == 4 && lcd_rst_n;
        if (abort)
            state <= S_IDLE;
    end
endmodule

`default_nettype wire
