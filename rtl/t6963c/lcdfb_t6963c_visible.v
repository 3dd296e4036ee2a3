// Says which parts of a T6963C's RAM the glass does not show, so that upkeep on a busy bus can
// leave them for later. It follows the settings and the cells as they go to the sequencer.
//
// Any setting that moves the view makes all of the RAM count as shown, until a lap of upkeep has
// found every setting in its first state again. A cell with a glyph does the same for the glyphs.
`default_nettype none
`include "lcdfb_jobs.vh"

module lcdfb_t6963c_visible #(
    parameter ITEM_BITS = 13,
    parameter TEXT_AT = 2048,
    parameter TEXT_BYTES = 480,
    parameter GRAPHICS_AT = 3008,
    parameter GRAPHICS_BYTES = 3840,
    parameter [255:0] SETTINGS_AT_START = 0
) (
    input wire clk,

    // An item's job. Its data is steady from the clock before.
    input wire                 job_valid,
    input wire [2:0]           job,
    input wire [ITEM_BITS-1:0] item,
    input wire [7:0]           item_data,
    input wire                 is_setting,
    input wire                 is_cell,

    // A 128th of the RAM
    input  wire [6:0] portion,
    output reg        hidden  // a clock later
);
    localparam PORTION_BYTES = 1 << (ITEM_BITS - 7);

    function [127:0] portions_of(input integer at, input integer bytes);
        integer i;
        for (i = 0; i < 128; i = i + 1)
            portions_of[i] = i * PORTION_BYTES < at + bytes && (i + 1) * PORTION_BYTES > at;
    endfunction

    // The last portion has the settings. With no room for glyphs, a cell shows whatever is there.
    localparam [127:0] GLYPHS = portions_of(1024, 1024);
    localparam [127:0] SHOWN = portions_of(TEXT_AT, TEXT_BYTES) |
                               portions_of(GRAPHICS_AT, GRAPHICS_BYTES) | {1'b1, 127'd0};

    // The cursor and the choice of layers show nothing new. Of the mode, only "no ROM" does.
    localparam NO_ROM = 3;
    wire [4:0] place = item[4:0];
    wire sets_view = !place[1] && place >= `LCDFB_T6963C_GLYPH_OFFSET && place < `LCDFB_T6963C_MODE;
    reg moves, is_glyph;

    always @(posedge clk) begin
        moves <= sets_view ? item_data != SETTINGS_AT_START[8 * place +: 8] :
                 place == `LCDFB_T6963C_MODE && item_data[NO_ROM];
        is_glyph <= item_data < 8'h20 || item_data >= 8'hA0;
    end

    wire checks = job_valid && job == `LCDFB_JOB_VERIFY;
    wire sends = checks || (job_valid && job == `LCDFB_JOB_WRITE);

    // Upkeep reaches the first setting and the first cell before the others.
    reg moved, has_glyphs;
    initial
        {moved, has_glyphs} = 0;

    always @(posedge clk) begin
        if (sends && is_setting && moves)
            moved <= 1'b1;
        else if (checks && is_setting && place == 0)
            moved <= 1'b0;

        if (sends && is_cell && is_glyph)
            has_glyphs <= 1'b1;
        else if (checks && item == TEXT_AT[ITEM_BITS-1:0])
            has_glyphs <= 1'b0;

        hidden <= !moved && !SHOWN[portion] && !(has_glyphs && GLYPHS[portion]);
    end
endmodule

`default_nettype wire
