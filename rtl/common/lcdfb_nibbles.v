// On a 4-bit bus, makes two bus cycles of each byte, the high half first. On 8 bits it is wires.
// Both sides have the handshake of lcdfb_strobe.
`default_nettype none

module lcdfb_nibbles #(
    parameter BUS = 4
) (
    input wire clk,
    input wire rst,

    // Bytes, from the link
    input  wire       start,
    output wire       ready,
    input  wire       high_only,
    input  wire [3:0] control,  // the same for both halves
    input  wire [7:0] data,
    output wire [7:0] sample,

    // Cycles, to lcdfb_strobe
    output wire       cycle_start,
    input  wire       cycle_ready,
    output wire [3:0] cycle_control,
    output wire [7:0] cycle_data,
    input  wire [7:0] cycle_sample
);
    localparam NARROW = BUS == 4;

    reg       low_is_next;
    reg [3:0] low_control;
    reg [3:0] low_data, high_sample;

    initial
        high_sample = 4'd0;

    assign ready         = cycle_ready && !low_is_next;
    assign cycle_start   = start || low_is_next;
    assign cycle_control = low_is_next ? low_control : control;
    assign cycle_data    = !NARROW ? data : {low_is_next ? low_data : data[7:4], 4'd0};
    assign sample        = !NARROW ? cycle_sample : {high_sample, cycle_sample[7:4]};

    always @(posedge clk) begin
        if (cycle_ready)
            low_is_next <= ready && start && !high_only;
        if (!low_is_next) begin
            low_control <= control;
            low_data <= data[3:0];
        end else begin
            high_sample <= cycle_sample[7:4];
        end
        if (rst || !NARROW)
            low_is_next <= 1'b0;
    end
endmodule

`default_nettype wire
