// Turns the scan-out's jobs into HD44780 instructions: one state, one transfer.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_hd44780_sequencer #(
    parameter COLUMNS = 16,
    parameter ROWS = 2,
    parameter SPLIT = 0,
    parameter FONT = 8,
    parameter BUS = 8,
    parameter READBACK = 1,
    parameter CHIPS = 1,
    parameter ITEM_BITS = 8
) (
    input wire clk,
    input wire abort,

    // The scan-out (lcdfb_scan)
    /* verilator lint_off UNUSEDSIGNAL */ // there are gaps between the fields
    input  wire [22:0]               settings,
    /* verilator lint_on UNUSEDSIGNAL */
    input  wire [ITEM_BITS-1:0]      item,
    output wire                      item_used,
    input  wire                      job_valid,
    input  wire [2:0]                job,
    input  wire [7:0]                job_data,
    input  wire                      job_follows,
    input  wire                      job_yields,
    output wire                      job_done,

    // The link (lcdfb_link)
    output wire                      op_valid,
    input  wire                      op_ready,
    output reg  [`LCDFB_OP_BITS-1:0] op
);
    localparam [3:0] S_IDLE = 0, S_DONE = 1, S_ADDRESS = 2, S_DATA = 3, S_CURSOR = 4,
                     S_WAKE_1 = 5, S_WAKE_2 = 6, S_WAKE_3 = 7, S_NARROW = 8, S_FUNCTION = 9,
                     S_ENTRY = 10, S_HOME = 11, S_CONTROL = 12, S_CURSOR_STYLE = 13, S_SHIFT = 14;

    localparam TWO_LINES = ROWS > 1 || SPLIT != 0;
    localparam [6:0] LINE = TWO_LINES ? 40 : 80, LAST_SHIFT = LINE - 1'b1;
    localparam [6:0] SHIFT_MASK = TWO_LINES ? 7'h3F : 7'h7F;
    localparam [7:0] FUNCTION_SET = {3'b001, BUS == 8, TWO_LINES, FONT == 10, 2'b00};
    localparam [7:0] EIGHT_BITS = FUNCTION_SET | 8'h10, FOUR_BITS = 8'h20;
    localparam [7:0] INCREMENT = 8'h06, HOME = 8'h02;
    localparam [`LCDFB_OP_BITS-1:0] BLIND = `LCDFB_OP_ALL | `LCDFB_OP_TIMED | `LCDFB_OP_NIBBLE;

    wire glyph, chip, breaks_run;
    wire [7:0] set_address;

    lcdfb_hd44780_layout #(
        .COLUMNS(COLUMNS), .ROWS(ROWS), .SPLIT(SPLIT), .CHIPS(CHIPS), .ITEM_BITS(ITEM_BITS)
    ) layout (
        .clk(clk), .item(item), .used(item_used), .glyph(glyph), .chip(chip),
        .set_address(set_address), .breaks_run(breaks_run)
    );

    wire       on = settings[`LCDFB_SETTINGS_ON];
    wire [1:0] style = {settings[`LCDFB_SETTINGS_UNDERLINE], settings[`LCDFB_SETTINGS_BLINK]};
    wire waking = job == `LCDFB_JOB_WAKE;
    wire restoring = job == `LCDFB_JOB_RESTORE;

    // A shift past the line's end wraps. The line is a whole number of eights.
    wire [6:0] asked_scroll = settings[`LCDFB_SETTINGS_SCROLL];
    reg  [6:0] scroll;
    integer eights;
    always @* begin
        scroll = asked_scroll;
        for (eights = 0; eights < 16; eights = eights + 1)
            if (asked_scroll[6:3] == eights[3:0])
                scroll[6:3] = eights[3:0] % LINE[6:3];
    end

    // Both controllers of a 40x4 get every glyph, and only one shows the cursor.
    wire [`LCDFB_OP_BITS-1:0]
        to_item = glyph ? `LCDFB_OP_ALL | `LCDFB_OP_GLYPH : `LCDFB_OP_CHIP({1'b0, chip}),
        to_cursor = `LCDFB_OP_CHIP({1'b0, settings[`LCDFB_SETTINGS_CURSOR_CHIP]}),
        to_all = waking ? `LCDFB_OP_ALL | `LCDFB_OP_TIMED : `LCDFB_OP_ALL;

    reg [3:0] state, next;
    reg [6:0] shift;  // where the display is, since it can be neither read nor set outright
    reg shifted, rightward;

    // A cable may return in the midst of the waking, and the probe passes with any number of lines.
    // So the modes go again before its first read, which shows that the panel was there by then.
    reg modes_due;
    wire sets_modes = READBACK != 0 && modes_due && job == `LCDFB_JOB_VERIFY;

    always @(posedge clk)
        if (state == S_ENTRY)
            modes_due <= waking;

    always @* begin
        op = to_item | `LCDFB_OP_DATA | `LCDFB_OP_BYTE(job_data);
        next = S_DONE;
        case (state)
            S_IDLE:
                case (job)
                    `LCDFB_JOB_WAKE: next = S_WAKE_1;
                    `LCDFB_JOB_REST: next = style != 0 ? S_CURSOR : S_DONE;
                    `LCDFB_JOB_SETTINGS: next = S_CONTROL;
                    // A core that cannot notice swapped nibbles has to wake the panel each time.
                    `LCDFB_JOB_RESTORE: next = READBACK != 0 ? S_FUNCTION : S_CURSOR;
                    default: next = job_follows && !breaks_run ? S_DATA :
                                    sets_modes ? S_FUNCTION : S_ADDRESS;
                endcase
            S_ADDRESS: begin
                op = to_item | `LCDFB_OP_BYTE(set_address);
                next = S_DATA;
            end
            S_DATA:
                if (job == `LCDFB_JOB_VERIFY)
                    op = op | `LCDFB_OP_READ | `LCDFB_OP_CHECK;
            S_CURSOR: begin
                op = to_cursor | `LCDFB_OP_BYTE({1'b1, settings[`LCDFB_SETTINGS_CURSOR]});
                next = READBACK == 0 && restoring ? S_WAKE_1 : S_DONE;
            end

            // Three of these reach 8-bit mode from any state. A Home may be under way before the
            // first, and the first may complete another.
            S_WAKE_1, S_WAKE_2: begin
                op = BLIND | `LCDFB_OP_LONG | `LCDFB_OP_BYTE(EIGHT_BITS);
                next = state == S_WAKE_1 ? S_WAKE_2 : S_WAKE_3;
            end
            S_WAKE_3: begin
                op = BLIND | `LCDFB_OP_BYTE(EIGHT_BITS);
                next = BUS == 4 ? S_NARROW : S_FUNCTION;
            end
            S_NARROW: begin
                op = BLIND | `LCDFB_OP_BYTE(FOUR_BITS);
                next = S_FUNCTION;
            end
            S_FUNCTION: begin
                op = to_all | `LCDFB_OP_BYTE(FUNCTION_SET);
                next = S_ENTRY;
            end
            S_ENTRY: begin
                op = to_all | `LCDFB_OP_BYTE(INCREMENT);
                next = waking ? S_DONE : restoring ? S_HOME : S_ADDRESS;
            end

            S_HOME: begin
                op = to_all | `LCDFB_OP_BYTE(HOME);
                next = S_CONTROL;
            end
            S_CONTROL: begin
                op = to_all | `LCDFB_OP_BYTE({5'b00001, on, CHIPS > 1 ? 2'b00 : style});
                if (READBACK == 0 && restoring)
                    op = op | `LCDFB_OP_LONG;
                next = CHIPS > 1 ? S_CURSOR_STYLE : S_SHIFT;
            end
            S_CURSOR_STYLE: begin
                op = to_cursor | `LCDFB_OP_BYTE({5'b00001, on, style});
                next = S_SHIFT;
            end
            S_SHIFT: begin
                op = to_all | `LCDFB_OP_BYTE({5'b00011, rightward, 2'b00});
                next = shifted ? S_DONE : S_SHIFT;
            end
            default:
                next = S_IDLE;
        endcase
    end

    assign job_done = state == S_DONE;
    assign op_valid = state != S_IDLE && state != S_DONE && !(state == S_SHIFT && shifted);
    wire shifts = state == S_SHIFT && op_valid && op_ready;

    always @(posedge clk) begin
        if (op_valid ? op_ready : job_valid)
            state <= next;
        else if (op_valid && job_yields)
            state <= S_DONE;
        if (abort)
            state <= S_IDLE;

        // Lines wrap, so shifts to the left reach every place. Blind, each shift is slow enough
        // for the shorter way to matter, and Home counts as a whole line's shift if that is nearer.
        // The flags lag by a clock, during which the link is full.
        if (shifts)
            shift <= (rightward ? shift - 1'b1 : shift + 1'b1) & SHIFT_MASK;
        if (state == S_HOME || (READBACK != 0 && shifts && shift == LAST_SHIFT))
            shift <= READBACK == 0 && scroll > LINE / 2 ? LINE : 7'd0;
        shifted <= shift == scroll;
        rightward <= READBACK == 0 && shift > scroll;
    end
endmodule

`default_nettype wire
