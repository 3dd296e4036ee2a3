/* As a user may have kept it. Every later library must read it, so never convert it again. */
// clang-format off
/* Made by `lcdfb picture`. */
#include <lcdfb/font.h>

#if LCDFB_ASSET_FORMAT < 1
#error "this picture needs a newer lcdfb"
#endif

extern const struct lcdfb_bitmap picture_lopsided;

static const uint8_t picture_lopsided_bits[] = {
    0xFF, 0x88, 0x80, 0x10, 0xB0, 0x20, 0xB0, 0x40, 0x80, 0x80, 0xF9, 0x00, 0x82, 0x00, 0x84, 0x08,
    0x88, 0x18, 0x10, 0x38, 0x20, 0x70,
};

const struct lcdfb_bitmap picture_lopsided = {
    .bits = picture_lopsided_bits,
    .width = 13,
    .height = 11,
    .stride = 2,
    .layout = LCDFB_ROWS,
};
