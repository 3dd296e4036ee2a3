// The read-only registers that tell the driver what panel it has.
`default_nettype none
`include "lcdfb_registers.vh"

module lcdfb_description #(
    parameter CONTROLLER = 0,
    parameter READBACK = 1,
    parameter UPKEEP = 1,
    parameter BACKLIGHT = 1,
    parameter NIBBLES = 0,
    parameter SERIAL = 0,
    parameter ICONS = 0,
    parameter SPLIT = 0,
    parameter ROM = 0,
    parameter CHIPS = 1,
    parameter PAGES = 0,
    parameter FONT = 0,
    parameter WIDTH = 0,
    parameter HEIGHT = 0,
    parameter CANVAS_STRIDE = 0,
    parameter CANVAS_AT = 0,
    parameter COLUMNS = 0,
    parameter ROWS = 0,
    parameter TEXT_STRIDE = 0,
    parameter CELLS_AT = 0,
    parameter GLYPHS = 0,
    parameter GLYPHS_AT = 0,
    parameter GRAPHICS_AT = 0,
    parameter MIRROR_BYTES = 0
) (
    input  wire [4:2]  address,
    output reg  [31:0] value
);
    always @* begin
        value = 32'd0;
        case ({1'b0, address, 2'b00})
            `LCDFB_ID: begin
                value[`LCDFB_ID_CONTROLLER] = CONTROLLER[3:0];
                value[`LCDFB_ID_VERSION] = `LCDFB_VERSION;
                value[`LCDFB_ID_MAGIC] = `LCDFB_MAGIC;
            end
            `LCDFB_BUILD: begin
                value[`LCDFB_BUILD_READBACK] = READBACK != 0;
                value[`LCDFB_BUILD_NIBBLES] = NIBBLES != 0;
                value[`LCDFB_BUILD_ICONS] = ICONS != 0;
                value[`LCDFB_BUILD_SPLIT] = SPLIT != 0;
                value[`LCDFB_BUILD_ROM] = ROM[1:0];
                value[`LCDFB_BUILD_ROM_BANK] = ROM[5:2];
                value[`LCDFB_BUILD_SERIAL] = SERIAL[1:0];
                value[`LCDFB_BUILD_UPKEEP] = UPKEEP != 0;
                value[`LCDFB_BUILD_BACKLIGHT] = BACKLIGHT != 0;
                value[`LCDFB_BUILD_CHIPS] = CHIPS[1:0];
                value[`LCDFB_BUILD_PAGES] = PAGES[1:0];
                value[`LCDFB_BUILD_FONT] = FONT[3:0];
            end
            `LCDFB_CANVAS: begin
                value[`LCDFB_CANVAS_WIDTH] = WIDTH[11:0];
                value[`LCDFB_CANVAS_HEIGHT] = HEIGHT[11:0];
                value[`LCDFB_CANVAS_STRIDE] = CANVAS_STRIDE[7:0];
            end
            `LCDFB_TEXT: begin
                value[`LCDFB_TEXT_COLUMNS] = COLUMNS[7:0];
                value[`LCDFB_TEXT_ROWS] = ROWS[7:0];
                value[`LCDFB_TEXT_STRIDE] = TEXT_STRIDE[7:0];
                value[`LCDFB_TEXT_GLYPHS] = GLYPHS[7:0];
            end
            `LCDFB_PLANES: begin
                value[`LCDFB_PLANES_CANVAS_AT] = CANVAS_AT[15:0];
                value[`LCDFB_PLANES_CELLS_AT] = CELLS_AT[15:0];
            end
            `LCDFB_MEMORY: begin
                value[`LCDFB_MEMORY_GLYPHS_AT] = GLYPHS_AT[15:0];
                value[`LCDFB_MEMORY_MIRROR_BYTES] = MIRROR_BYTES[15:0];
            end
            `LCDFB_GRAPHICS:
                value[`LCDFB_GRAPHICS_AT] = GRAPHICS_AT[15:0];
            default: ;
        endcase
    end
endmodule

`default_nettype wire
