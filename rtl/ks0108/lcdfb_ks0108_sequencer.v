// Turns the scan-out's jobs into KS0108 instructions: one state, one transfer.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_ks0108_sequencer #(
    parameter CHIPS = 2,
    parameter CHIP_BITS = 1
) (
    input wire clk,
    input wire abort,

    // The scan-out (lcdfb_scan). An item is {page, column, chip}.
    /* verilator lint_off UNUSEDSIGNAL */ // the other fields are the HD44780's
    input  wire [22:0]               settings,
    /* verilator lint_on UNUSEDSIGNAL */
    input  wire [CHIP_BITS+8:0]      item,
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
    localparam [2:0] S_IDLE = 0, S_DONE = 1, S_PAGE = 2, S_COLUMN = 3, S_DUMMY = 4, S_DATA = 5,
                     S_START_LINE = 6, S_ON = 7;

    wire [2:0] page = item[CHIP_BITS+6 +: 3];
    wire [5:0] column = item[CHIP_BITS +: 6];
    wire [1:0] chip = {CHIP_BITS > 1 && item[1], item[0]};
    wire [6:0] scroll = settings[`LCDFB_SETTINGS_SCROLL];
    wire unused_scroll = scroll[6];
    wire verify = job == `LCDFB_JOB_VERIFY;

    assign item_used = chip < CHIPS[1:0];

    reg [2:0] state, next;
    reg [2:0] last_page;
    reg [3:0] on_page;  // by chip: its page register holds last_page

    wire [`LCDFB_OP_BITS-1:0] to_chip = `LCDFB_OP_CHIP(chip);

    always @* begin
        op = to_chip | `LCDFB_OP_DATA | `LCDFB_OP_BYTE(job_data);
        next = S_DONE;
        case (state)
            S_IDLE:
                if (job == `LCDFB_JOB_WRITE || verify)
                    next = !on_page[chip] ? S_PAGE : !job_follows ? S_COLUMN : S_DATA;
                else if (job == `LCDFB_JOB_SETTINGS || job == `LCDFB_JOB_RESTORE)
                    next = S_START_LINE;
            S_PAGE: begin
                // The column wraps from 63 to 0, so a run of writes needs only the new page.
                op = to_chip | `LCDFB_OP_BYTE({5'b10111, page});
                next = job_follows && !verify ? S_DATA : S_COLUMN;
            end
            S_COLUMN: begin
                op = to_chip | `LCDFB_OP_BYTE({2'b01, column});
                next = verify ? S_DUMMY : S_DATA;
            end
            S_DUMMY: begin
                // Reads lag by one: the first after an address gives what was latched before.
                op = op | `LCDFB_OP_READ;
                next = S_DATA;
            end
            S_DATA:
                if (verify)
                    op = op | `LCDFB_OP_READ | `LCDFB_OP_CHECK;
            S_START_LINE: begin
                op = `LCDFB_OP_ALL | `LCDFB_OP_BYTE({2'b11, scroll[5:0]});
                next = S_ON;
            end
            S_ON:
                op = `LCDFB_OP_ALL | `LCDFB_OP_BYTE({7'b0011111, settings[`LCDFB_SETTINGS_ON]});
            S_DONE:
                next = S_IDLE;
        endcase
    end

    assign job_done = state == S_DONE;
    assign op_valid = state != S_IDLE && state != S_DONE;

    always @(posedge clk) begin
        if (op_valid ? op_ready : job_valid)
            state <= next;
        else if (op_valid && job_yields)
            state <= S_DONE;
        if (op_ready && state == S_PAGE)
            on_page[chip] <= 1'b1;
        last_page <= page;
        if (abort || job == `LCDFB_JOB_WAKE || page != last_page)
            on_page <= 0;
        if (abort)
            state <= S_IDLE;
    end
endmodule

`default_nettype wire
