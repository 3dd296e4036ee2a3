// Leads the scan-out to the items that changed, in order and round and round, so that runs stay
// together and no hot spot starves the rest.
//
// The items are divided into groups with one flag each, and only flagged groups are walked. The
// first change after a quiet spell is jumped to directly.
`default_nettype none

module lcdfb_seek #(
    parameter ITEM_BITS = 10,
    parameter GROUP_BITS = 3
) (
    input wire clk,
    input wire rst,

    input  wire                 changed,
    input  wire [ITEM_BITS-1:0] changed_item,

    output reg                  pending,   // some item may still be marked; it falls a clock late
    output reg                  walking,   // `item` is the next to look at
    output wire [ITEM_BITS-1:0] item,
    output reg                  jumped,    // pulse: `item` does not follow the one before
    input  wire                 advance,   // go to the next item,
    input  wire                 by_word    // or to the first of the next word
);
    localparam GROUPS = 1 << GROUP_BITS;
    localparam PLACE_BITS = ITEM_BITS - GROUP_BITS;

    reg [GROUPS-1:0]     flagged;
    reg [GROUP_BITS-1:0] group;
    reg [PLACE_BITS-1:0] place;

    wire [GROUP_BITS-1:0] changed_group = changed_item[ITEM_BITS-1 -: GROUP_BITS];
    wire [PLACE_BITS-1:0] last_looked_at = place | {{PLACE_BITS - 2{1'b0}}, {2{by_word}}};
    wire any_flagged = flagged != 0;

    assign item = {group, place};

    // A flag falls as its walk begins, so a store during the walk earns the group another. One flag
    // is written at a time, so a walk waits for a clock with no change. A reset raises them all,
    // since it does not clear the marks.
    wire writes_flag = changed || !walking;
    wire [GROUP_BITS-1:0] written_flag = changed ? changed_group : group;
    integer i;

    always @(posedge clk) begin
        for (i = 0; i < GROUPS; i = i + 1)
            if (rst)
                flagged[i] <= 1'b1;
            else if (writes_flag && written_flag == i[GROUP_BITS-1:0])
                flagged[i] <= changed;
        pending <= rst || changed || walking || any_flagged;
    end

    always @(posedge clk) begin
        jumped <= 1'b0;
        if (walking) begin
            if (advance)
                place <= last_looked_at + 1'b1;
            if (advance && &last_looked_at) begin
                walking <= 1'b0;
                group <= group + 1'b1;
            end
        end else if (flagged[group]) begin
            walking <= !changed;
        end else if (any_flagged) begin
            group <= group + 1'b1;
            jumped <= 1'b1;
        end else if (changed) begin
            {group, place} <= changed_item;
            walking <= 1'b1;
            jumped <= 1'b1;
        end

        if (rst)
            {walking, group, place} <= 0;
    end
endmodule

`default_nettype wire
