// The registers that change. docs/registers.md says what each field means.
`default_nettype none
`include "lcdfb_registers.vh"

module lcdfb_controls #(
    parameter READBACK = 1,
    parameter COUNTERS = 1,
    parameter BACKLIGHT = 1,
    parameter T_WAIT_NS = 100_000,
    parameter INTERVAL_MS = 1,  // UPKEEP.INTERVAL after a reset
    parameter HAS_SETTINGS = 1,
    parameter [22:0] SETTINGS_AT_RESET = 0
) (
    input wire clk,
    input wire rst,

    // The bus. `value` follows the address by one clock.
    input  wire        selected,
    input  wire [5:2]  address,
    input  wire        writes,
    input  wire [22:0] data,
    input  wire [31:0] description,
    output wire [31:0] value,
    output reg         irq,

    // What the core reports
    input wire [15:0] status,
    input wire        fault,
    input wire        repainted,

    // What it is told
    output reg         hold,
    output reg         frame,
    output reg         restart,
    output reg         reset_panel,
    output wire        check,
    output wire        verify,
    output wire        raw_written,
    output reg  [22:0] settings,
    output wire        settings_written,
    output reg  [3:0]  interval,
    output wire [7:0]  brightness,
    output wire [9:0]  wait_us
);
    localparam WAIT_US = (T_WAIT_NS + 999) / 1000;

    wire [5:0] offset = {address, 2'b00};

    // The bus holds an address for two clocks before it writes, so there is time to decode it.
    reg at_control, at_change, at_raw, at_settings, at_upkeep, at_backlight, at_wait;
    always @(posedge clk) begin
        at_control   <= selected && offset == `LCDFB_CONTROL;
        at_change    <= selected && offset == `LCDFB_CHANGE;
        at_raw       <= selected && offset == `LCDFB_RAW;
        at_settings  <= selected && offset == `LCDFB_SETTINGS;
        at_upkeep    <= selected && offset == `LCDFB_UPKEEP;
        at_backlight <= selected && offset == `LCDFB_BACKLIGHT;
        at_wait      <= selected && offset == `LCDFB_WAIT;
    end

    reg irq_sent, irq_lost;
    reg [7:0] chosen_brightness;
    reg [9:0] chosen_wait;

    assign raw_written      = writes && at_raw;
    assign settings_written = writes && at_settings && HAS_SETTINGS != 0;
    assign brightness       = BACKLIGHT != 0 ? chosen_brightness : 8'hFF;
    assign wait_us          = READBACK == 0 ? chosen_wait : 10'd0;

    // A store to CONTROL is a change that clears every bit which it does not set.
    wire changes = writes && (at_control || at_change);
    wire [7:0] set = data[`LCDFB_CHANGE_SET];
    wire [7:0] clear = at_control ? 8'hFF : data[`LCDFB_CHANGE_CLEAR];
    wire commands = changes && hold && status[`LCDFB_STATUS_HELD];

    assign check  = changes && set[`LCDFB_CONTROL_CHECK];
    assign verify = changes && set[`LCDFB_CONTROL_VERIFY];

    function after_change(input was, input [2:0] place);
        after_change = set[place] || (was && !clear[place]);
    endfunction

    always @(posedge clk) begin
        if (changes) begin
            hold <= after_change(hold, `LCDFB_CONTROL_HOLD);
            frame <= after_change(frame, `LCDFB_CONTROL_FRAME);
            irq_sent <= after_change(irq_sent, `LCDFB_CONTROL_IRQ_SENT);
            irq_lost <= after_change(irq_lost, `LCDFB_CONTROL_IRQ_LOST);
        end
        restart <= commands && set[`LCDFB_CONTROL_RESTART];
        reset_panel <= commands && set[`LCDFB_CONTROL_RESET];
        if (settings_written)
            settings <= data;
        if (writes && at_upkeep)
            interval <= data[`LCDFB_UPKEEP_INTERVAL];
        if (writes && at_backlight)
            chosen_brightness <= data[`LCDFB_BACKLIGHT_LEVEL];
        if (writes && at_wait)
            chosen_wait <= data[`LCDFB_WAIT_MICROSECONDS];
        irq <= (irq_sent && status[`LCDFB_STATUS_SENT]) || (irq_lost && status[`LCDFB_STATUS_LOST]);

        if (rst) begin
            {hold, frame, irq_sent, irq_lost, irq} <= 0;
            settings <= SETTINGS_AT_RESET;
            interval <= INTERVAL_MS[3:0];
            chosen_brightness <= 8'hFF;
            chosen_wait <= WAIT_US[9:0];
        end
    end

    reg [7:0] faults, repaints;
    always @(posedge clk) begin
        if (fault)
            faults <= faults + 1'b1;
        if (repainted)
            repaints <= repaints + 1'b1;
        if (rst || COUNTERS == 0)
            {faults, repaints} <= 0;
    end

    reg [31:0] described, reported;
    assign value = described | reported;

    always @(posedge clk) begin
        described <= selected && !address[5] ? description : 32'd0;
        reported <= selected && offset == `LCDFB_STATUS ? {repaints, faults, status} : 32'd0;
    end
endmodule

`default_nettype wire
