// What the parallel transports share: it makes one read or write cycle at a time.
//
//   address       ==X=================================X==
//   shifter_oe_n  ------\_____________________/----------
//   strobe        __________/-----------\________________
//                   0   OPEN  RISE      FALL  CLOSE   END
//
// Every pin comes straight from a flip-flop. The transport says which pins are address and which
// are strobes. The times are those of the controller's datasheet.
`default_nettype none

module lcdfb_strobe #(
    parameter CLK_HZ = 24_000_000,
    parameter T_ADDRESS_SETUP_NS = 0,  // before the strobe starts
    parameter T_ADDRESS_VALID_NS = 0,  // before the strobe ends
    parameter T_ADDRESS_HOLD_NS = 0,
    parameter T_PULSE_NS = 0,
    parameter T_REST_NS = 0,           // between two strobes
    parameter T_CYCLE_NS = 0,
    parameter T_DATA_SETUP_NS = 0,     // before the strobe ends
    parameter T_DATA_HOLD_NS = 0,
    parameter T_ACCESS_NS = 0,         // from the strobe's start to valid read data
    parameter T_FLOAT_NS = 0,          // from its end until the panel has let go of the bus
    parameter T_MARGIN_NS = 20,        // one crossing of a pad and a level shifter, at worst
    parameter ADDRESS_BITS = 2,
    parameter [ADDRESS_BITS-1:0] ADDRESS_IDLE = 0,
    parameter STROBE_BITS = 1,
    parameter [STROBE_BITS-1:0] STROBE_IDLE = 0
) (
    input wire clk,
    input wire rst,

    // A cycle is taken when start && ready. Once ready is back, a read's byte is in `sample`.
    input  wire                    start,
    output reg                     ready,
    input  wire                    read,
    input  wire [ADDRESS_BITS-1:0] address,
    input  wire [STROBE_BITS-1:0]  pulse,  // which strobes leave their idle level
    input  wire [7:0]              data,
    output reg  [7:0]              sample,

    // The panel
    output reg  [ADDRESS_BITS-1:0] lcd_address,
    output reg  [STROBE_BITS-1:0]  lcd_strobe,
    output reg  [7:0]              lcd_db_out,
    output reg                     lcd_db_oe,
    input  wire [7:0]              lcd_db_in,

    // A bus transceiver between the two, if there is one
    output wire                    shifter_dir,  // 1 towards the panel
    output reg                     shifter_oe_n
);
    `include "lcdfb_time.vh"

    function integer padded(input integer ns);
        padded = max(1, clocks(ns + T_MARGIN_NS));
    endfunction

    // The shifter is off for this long on each side of a change of direction.
    localparam TURN = padded(0);

    function integer cycle_end(input integer fall, input integer close);
        cycle_end = max(max(close + TURN, fall + padded(T_ADDRESS_HOLD_NS)),
                        max(fall + padded(T_REST_NS) - RISE, clocks(T_CYCLE_NS)));
    endfunction

    // Clocks from the start of the cycle. Read data crosses the margin twice: out and back.
    localparam OPEN        = TURN;
    localparam RISE        = padded(T_ADDRESS_SETUP_NS);
    localparam FIRST_FALL  = max(RISE + padded(T_PULSE_NS), padded(T_ADDRESS_VALID_NS));
    localparam WRITE_FALL  = max(FIRST_FALL, OPEN + padded(T_DATA_SETUP_NS));
    localparam WRITE_CLOSE = WRITE_FALL + padded(T_DATA_HOLD_NS);
    localparam WRITE_END   = cycle_end(WRITE_FALL, WRITE_CLOSE);
    localparam READ_FALL   = max(FIRST_FALL, RISE + padded(T_ACCESS_NS + T_MARGIN_NS));
    localparam READ_END    = max(cycle_end(READ_FALL, READ_FALL),
                                 READ_FALL + padded(T_FLOAT_NS) - OPEN);
    localparam TIME_BITS   = $clog2(max(WRITE_END, READ_END) + 1);

    reg [TIME_BITS-1:0]   time_now;  // what the next clock edge will be, counted from the start
    reg [STROBE_BITS-1:0] pulsed;
    reg                   writing;

    // The pins are quiet from the moment that the FPGA starts, before any clock or reset.
    initial begin
        lcd_address = ADDRESS_IDLE;
        lcd_strobe = STROBE_IDLE;
        lcd_db_out = 8'd0;
        lcd_db_oe = 1'b0;
        shifter_oe_n = 1'b1;
        writing = 1'b1;
        sample = 8'd0;
    end

    wire [31:0] now = {{32 - TIME_BITS{1'b0}}, time_now};
    wire falls  = writing ? now == WRITE_FALL : now == READ_FALL;
    wire closes = writing ? now == WRITE_CLOSE : now == READ_FALL;
    wire ends   = writing ? now == WRITE_END - 1 : now == READ_END - 1;

    assign shifter_dir = writing;

    always @(posedge clk) begin
        if (ready) begin
            time_now <= 1;
            pulsed <= pulse;
            if (start && !rst) begin
                ready <= 1'b0;
                writing <= !read;
                lcd_address <= address;
                lcd_db_out <= data;
            end
        end else begin
            time_now <= time_now + 1'b1;
            if (now == OPEN) begin
                shifter_oe_n <= 1'b0;
                lcd_db_oe <= writing;
            end
            if (now == RISE)
                lcd_strobe <= STROBE_IDLE ^ pulsed;
            if (falls)
                lcd_strobe <= STROBE_IDLE;
            if (falls && !writing)
                sample <= lcd_db_in;
            if (closes) begin
                shifter_oe_n <= 1'b1;
                lcd_db_oe <= 1'b0;
            end
            if (ends)
                ready <= 1'b1;
        end

        // The address and the direction stay, so that a strobe cut short still has its hold times.
        if (rst) begin
            ready <= 1'b1;
            lcd_strobe <= STROBE_IDLE;
            lcd_db_oe <= 1'b0;
            shifter_oe_n <= 1'b1;
        end
    end
endmodule

`default_nettype wire
