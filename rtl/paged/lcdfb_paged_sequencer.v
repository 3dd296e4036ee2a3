// Turns the scan-out's jobs into the commands of an ST7565, an SSD1306 or an SH1106.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_paged_sequencer #(
    parameter CONTROLLER = `LCDFB_SSD1306,
    parameter HEIGHT = 64,
    parameter ITEM_BITS = 10,
    parameter COLUMN_OFFSET = 0,
    parameter MIRRORED = 0,
    parameter BIAS = 9,
    parameter RATIO = 5
) (
    input wire clk,
    input wire abort,

    // The scan-out (lcdfb_scan). An item is {page, column}.
    /* verilator lint_off UNUSEDSIGNAL */ // the other fields are other controllers'
    input  wire [22:0]               settings,
    /* verilator lint_on UNUSEDSIGNAL */
    input  wire [ITEM_BITS-1:0]      item,
    input  wire                      job_valid,
    input  wire [2:0]                job,
    input  wire [7:0]                job_data,
    input  wire                      job_follows,
    output wire                      job_done,

    // The link (lcdfb_link)
    output wire                      op_valid,
    input  wire                      op_ready,
    output reg  [`LCDFB_OP_BITS-1:0] op
);
    localparam [2:0] S_IDLE = 0, S_DONE = 1, S_PAGE = 2, S_COLUMN_HIGH = 3, S_COLUMN_LOW = 4,
                     S_DATA = 5, S_SETTINGS = 6;

    // Turned round, the glass starts as far from the RAM's other end.
    localparam SPARE_COLUMNS = CONTROLLER == `LCDFB_SSD1306 ? 0 : 4;
    localparam FLIPPED_OFFSET = SPARE_COLUMNS - COLUMN_OFFSET;
    localparam UPRIGHT_IS_REVERSED = CONTROLLER != `LCDFB_ST7565;

    wire flip = settings[`LCDFB_SETTINGS_FLIP];
    wire [3:0] page = {{11 - ITEM_BITS{1'b0}}, item[ITEM_BITS-1:7]};
    wire [7:0] column = {1'b0, item[6:0]} + (flip ? FLIPPED_OFFSET[7:0] : COLUMN_OFFSET[7:0]);

    reg [2:0] state, next;
    reg [5:0] step;
    wire [7:0] setting;
    wire last_setting;

    // The display is turned on only once it has been painted.
    lcdfb_paged_settings #(
        .CONTROLLER(CONTROLLER), .HEIGHT(HEIGHT), .BIAS(BIAS), .RATIO(RATIO)
    ) commands (
        .contrast(settings[`LCDFB_SETTINGS_CONTRAST]),
        .columns_reversed(UPRIGHT_IS_REVERSED ^ MIRRORED[0] ^ flip),
        .rows_reversed(!MIRRORED[1] ^ flip),
        .on(settings[`LCDFB_SETTINGS_ON]), .keeps_on(job == `LCDFB_JOB_WAKE),
        .step(step), .command(setting), .last(last_setting)
    );

    always @* begin
        op = `LCDFB_OP_DATA | `LCDFB_OP_BYTE(job_data);
        next = S_DONE;
        case (state)
            S_IDLE:
                if (job == `LCDFB_JOB_WRITE)  // the chip does not go on to the next page
                    next = job_follows && item[6:0] != 0 ? S_DATA : S_PAGE;
                else if (job != `LCDFB_JOB_REST)
                    next = S_SETTINGS;
            S_PAGE: begin
                op = `LCDFB_OP_BYTE({4'hB, page});
                next = S_COLUMN_HIGH;
            end
            S_COLUMN_HIGH: begin
                op = `LCDFB_OP_BYTE({4'h1, column[7:4]});
                next = S_COLUMN_LOW;
            end
            S_COLUMN_LOW: begin
                op = `LCDFB_OP_BYTE({4'h0, column[3:0]});
                next = S_DATA;
            end
            S_DATA:
                next = S_DONE;
            S_SETTINGS: begin
                op = `LCDFB_OP_BYTE(setting);
                next = last_setting ? S_DONE : S_SETTINGS;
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
        if (state != S_SETTINGS)
            step <= 0;
        else if (op_ready)
            step <= step + 1'b1;
        if (abort)
            state <= S_IDLE;
    end
endmodule

`default_nettype wire
