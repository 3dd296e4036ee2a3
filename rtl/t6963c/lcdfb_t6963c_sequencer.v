// Turns the scan-out's jobs into T6963C commands: one state, one transfer.
//
// An item is an address of the panel's RAM, except that the last 32 are the settings. A lone byte
// goes as a single write, and a run changes to auto mode at its second.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_t6963c_sequencer #(
    parameter ITEM_BITS = 13,
    parameter TEXT_AT = 2048,
    parameter GRAPHICS_AT = 3008
) (
    input wire clk,
    input wire abort,

    // The scan-out (lcdfb_scan)
    input  wire [ITEM_BITS-1:0]      item,
    input  wire [15:0]               item_operand,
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
    output reg  [`LCDFB_OP_BITS-1:0] op,

    // What the item is, a clock late
    output reg setting,
    output reg text
);
    localparam [3:0] S_IDLE = 0, S_DONE = 1, S_WAKE = 2, S_LEAVE_AUTO = 3, S_LOW = 4, S_HIGH = 5,
                     S_COMMAND = 6, S_ENTER_AUTO = 7, S_DATA = 8, S_STORE = 9;
    localparam [7:0] SET_ADDRESS = 8'h24, AUTO_WRITE = 8'hB0, AUTO_READ = 8'hB1,
                     AUTO_RESET = 8'hB2, WRITE_INCREMENT = 8'hC0;
    localparam [7:0] SET_CURSOR = 8'h21, SET_OFFSET = 8'h22, SET_TEXT_HOME = 8'h40,
                     SET_TEXT_AREA = 8'h41, SET_GRAPHIC_HOME = 8'h42, SET_GRAPHIC_AREA = 8'h43,
                     SET_MODE = 8'h80, SET_DISPLAY = 8'h90, SET_CURSOR_PATTERN = 8'hA0;
    localparam [1:0] NO_AUTO = 0, READS = `LCDFB_POLL_AUTO_READ, WRITES = `LCDFB_POLL_AUTO_WRITE;

    // A setting has a word, of which the command takes the low half as its operands, or else a
    // byte of the last word, which completes the command.
    wire [31:0] place = {27'd0, item[4:0]};
    reg [7:0] setter;

    wire has_operands = place < `LCDFB_T6963C_MODE;
    assign item_used = !setting || setter != 0;

    always @(posedge clk) begin
        setting <= &item[ITEM_BITS-1:5];
        text <= (TEXT_AT == 0 || item >= TEXT_AT[ITEM_BITS-1:0]) &&
                item < GRAPHICS_AT[ITEM_BITS-1:0];
        case (has_operands ? place & ~32'd1 : place)
            `LCDFB_T6963C_CURSOR:         setter <= SET_CURSOR;
            `LCDFB_T6963C_GLYPH_OFFSET:   setter <= SET_OFFSET;
            `LCDFB_T6963C_TEXT_HOME:      setter <= SET_TEXT_HOME;
            `LCDFB_T6963C_TEXT_AREA:      setter <= SET_TEXT_AREA;
            `LCDFB_T6963C_GRAPHIC_HOME:   setter <= SET_GRAPHIC_HOME;
            `LCDFB_T6963C_GRAPHIC_AREA:   setter <= SET_GRAPHIC_AREA;
            `LCDFB_T6963C_MODE:           setter <= SET_MODE;
            `LCDFB_T6963C_CURSOR_PATTERN: setter <= SET_CURSOR_PATTERN;
            `LCDFB_T6963C_DISPLAY:        setter <= SET_DISPLAY;
            default:                      setter <= 8'h00;
        endcase
    end

    wire [15:0] operands = setting ? item_operand : {{16 - ITEM_BITS{1'b0}}, item};
    wire [7:0] command = !setting ? SET_ADDRESS :
                         has_operands ? setter : setter | {4'd0, job_data[3:0]};
    // The ROM has ASCII from the space on, at code 0.
    wire [7:0] code = text ? job_data - 8'h20 : job_data;
    wire verify = job == `LCDFB_JOB_VERIFY;

    reg [3:0] state, next;
    reg [1:0] auto;  // in auto mode, another status bit says "ready"

    always @* begin
        op = `LCDFB_OP_DATA | `LCDFB_OP_BYTE(code);
        next = S_DONE;
        case (state)
            S_IDLE:
                if (job == `LCDFB_JOB_WAKE)
                    next = S_WAKE;
                else if (job_follows && !setting && (job == `LCDFB_JOB_WRITE || verify))
                    next = auto != NO_AUTO ? S_DATA : S_ENTER_AUTO;
                else if (auto != NO_AUTO)
                    next = S_LEAVE_AUTO;
                else if (job == `LCDFB_JOB_WRITE || verify)
                    next = setting && !has_operands ? S_COMMAND : S_LOW;
            S_WAKE:
                // The panel may be in either auto mode or none, so no status bit can be trusted.
                op = `LCDFB_OP_TIMED | `LCDFB_OP_BYTE(AUTO_RESET);
            S_LEAVE_AUTO: begin
                op = `LCDFB_OP_BYTE(AUTO_RESET);
                next = S_IDLE;
            end
            S_LOW: begin
                op = `LCDFB_OP_DATA | `LCDFB_OP_BYTE(operands[7:0]);
                next = S_HIGH;
            end
            S_HIGH: begin
                op = `LCDFB_OP_DATA | `LCDFB_OP_BYTE(operands[15:8]);
                next = S_COMMAND;
            end
            S_COMMAND: begin
                op = `LCDFB_OP_BYTE(command);
                next = setting ? S_DONE : verify ? S_ENTER_AUTO : S_DATA;
            end
            S_ENTER_AUTO: begin
                op = `LCDFB_OP_BYTE(verify ? AUTO_READ : AUTO_WRITE);
                next = S_DATA;
            end
            S_DATA: begin
                if (verify)
                    op = op | `LCDFB_OP_READ | `LCDFB_OP_CHECK;
                next = auto != NO_AUTO ? S_DONE : S_STORE;
            end
            S_STORE:
                op = `LCDFB_OP_BYTE(WRITE_INCREMENT);
            default:
                next = S_IDLE;
        endcase
        op = op | `LCDFB_OP_POLL(auto);
    end

    assign job_done = state == S_DONE;
    assign op_valid = state != S_IDLE && state != S_DONE;

    always @(posedge clk) begin
        if (op_valid ? op_ready : job_valid)
            state <= next;
        else if (job_yields && (state == S_LOW || state == S_ENTER_AUTO))  // between two commands
            state <= S_DONE;
        if (op_ready && state == S_ENTER_AUTO)
            auto <= verify ? READS : WRITES;
        if (abort || (op_ready && state == S_LEAVE_AUTO))
            auto <= NO_AUTO;
        if (abort)
            state <= S_IDLE;
    end
endmodule

`default_nettype wire
