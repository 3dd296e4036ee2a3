// A transport: SPI, mode 0, highest bit first. It cannot read. lcdfb_core has the contract of the
// bus_ ports.
//
//   selected  __/---------------------------\______
//   sck       ______/--\__/--\_ ... _/--\__________
//               LOW HIGH                HOLD REST
//
// The chip is deselected after each word, which restarts its count of bits. So a lost or extra
// clock spoils one word, and not all that follow.
`default_nettype none

module lcdfb_spi #(
    parameter CLK_HZ = 24_000_000,
    parameter BUS_HZ = 1_000_000,     // at most; the times below may make it slower
    parameter BITS = 8,               // of a word
    parameter SELECT_LEVEL = 0,       // of lcd_cs, when the chip is selected
    parameter T_PHASE_NS = 0,         // the clock's high and low, and the data's setup and hold
    parameter T_SELECT_SETUP_NS = 0,  // of lcd_cs and lcd_dc, before the clock first rises
    parameter T_SELECT_HOLD_NS = 0,   // after it last rises
    parameter T_MARGIN_NS = 20        // added to each: the skew between two pins
) (
    input wire clk,
    input wire rst,

    // The core
    input  wire            bus_start,
    output wire            bus_ready,
    input  wire            bus_rs,
    input  wire [BITS-1:0] bus_data,

    // The panel. Every pin comes straight from a flip-flop.
    output reg  lcd_cs,
    output reg  lcd_sck,
    output wire lcd_mosi,
    output reg  lcd_dc  // high for data
);
    `include "lcdfb_time.vh"

    // In clocks. The deselection lasts for REST, and the clock in which the next word is taken.
    localparam PERIOD    = (CLK_HZ + BUS_HZ - 1) / BUS_HZ;
    localparam PHASE     = max(1, clocks(T_PHASE_NS + T_MARGIN_NS));
    localparam HIGH      = max(PHASE, PERIOD / 2);
    localparam LOW       = max(PHASE, PERIOD - HIGH);
    localparam FIRST_LOW = max(LOW, clocks(T_SELECT_SETUP_NS + T_MARGIN_NS));
    localparam HOLD      = max(1, clocks(T_SELECT_HOLD_NS + T_MARGIN_NS) - HIGH);
    localparam REST      = PHASE;
    localparam TIME_BITS = $clog2(max(max(FIRST_LOW, HIGH), HOLD) + 1);
    localparam COUNT_BITS = $clog2(BITS + 1);
    localparam SELECTED = SELECT_LEVEL != 0;

    localparam [2:0] S_IDLE = 0, S_LOW = 1, S_HIGH = 2, S_HOLD = 3, S_REST = 4;

    reg [2:0] state;
    reg [TIME_BITS-1:0] clocks_left;  // in this state, counting the present one
    reg [COUNT_BITS-1:0] bits_left;
    reg [BITS-1:0] shifter;

    initial
        {lcd_cs, lcd_sck, lcd_dc, shifter} = {!SELECTED, {BITS + 2{1'b0}}};

    assign bus_ready = state == S_IDLE;
    assign lcd_mosi = shifter[BITS-1];

    always @(posedge clk) begin
        clocks_left <= clocks_left - 1'b1;
        if (state == S_IDLE) begin
            if (bus_start && !rst) begin
                {lcd_cs, lcd_dc, shifter} <= {SELECTED, bus_rs, bus_data};
                bits_left <= BITS[COUNT_BITS-1:0];
                {state, clocks_left} <= {S_LOW, FIRST_LOW[TIME_BITS-1:0]};
            end
        end else if (clocks_left == 1) begin
            case (state)
                S_LOW: begin
                    lcd_sck <= 1'b1;
                    bits_left <= bits_left - 1'b1;
                    {state, clocks_left} <= {S_HIGH, HIGH[TIME_BITS-1:0]};
                end
                S_HIGH: begin
                    lcd_sck <= 1'b0;
                    shifter <= shifter << 1;
                    {state, clocks_left} <= bits_left != 0 ? {S_LOW, LOW[TIME_BITS-1:0]} :
                                                             {S_HOLD, HOLD[TIME_BITS-1:0]};
                end
                S_HOLD: begin
                    lcd_cs <= !SELECTED;
                    {state, clocks_left} <= {S_REST, REST[TIME_BITS-1:0]};
                end
                default:
                    state <= S_IDLE;
            endcase
        end

        if (rst)
            {state, lcd_cs, lcd_sck} <= {S_IDLE, !SELECTED, 1'b0};
    end
endmodule

`default_nettype wire
