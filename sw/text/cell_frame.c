/* Cells that are written out of sight and shown whole. */
#include <string.h>

#include <lcdfb/print.h>

enum lcdfb_result lcdfb_text_frame_init(struct lcdfb *frame, struct lcdfb *lcd, uint8_t *storage,
                                        size_t size)
{
    if (!lcd->text.cells)
        return LCDFB_UNSUPPORTED;
    if (frame == lcd || size < (size_t)(lcd->text.columns * lcd->text.rows))
        return LCDFB_INVALID;
    *frame = (struct lcdfb){.text = lcd->text};
    frame->text.cells = storage;
    frame->text.stride = lcd->text.columns;
    frame->text.hidden_columns = 0;
    frame->text.panel = &lcd->text;
    lcdfb_clear_text(frame);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_show_text(struct lcdfb *lcd, const struct lcdfb *frame)
{
    if (frame->text.panel != &lcd->text)
        return LCDFB_INVALID;
    uint8_t *to = lcd->text.cells;
    const uint8_t *from = frame->text.cells;
    for (int row = 0; row < frame->text.rows; row++) {
        memcpy(to, from, (size_t)frame->text.columns);
        to += lcd->text.stride;
        from += frame->text.stride;
    }
    return LCDFB_OK;
}
