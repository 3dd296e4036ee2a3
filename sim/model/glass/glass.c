/* The glass as dots and as text. */
#include <string.h>

#include "model/engine/state.h"

void lcdsim_glass(const struct lcdsim *model, struct lcdsim_glass *glass)
{
    glass->width = model->panel.width;
    glass->height = model->panel.height;
    glass->stride = (glass->width + 7) / 8;
    memset(glass->bits, 0, (size_t)(glass->stride * glass->height));
    if (!model->faults.unpowered)
        model->controller->glass.draw(model, glass);
}

bool lcdsim_same_glass(const struct lcdsim_glass *a, const struct lcdsim_glass *b)
{
    return a->width == b->width && a->height == b->height &&
           memcmp(a->bits, b->bits, (size_t)(a->stride * a->height)) == 0;
}

static char *put_utf8(char *out, uint32_t character)
{
    static const uint8_t leads[] = {0, 0xc0, 0xe0, 0xf0};
    int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    *out++ = (char)(leads[more] | character >> 6 * more);
    while (more--)
        *out++ = (char)(0x80 | (character >> 6 * more & 0x3f));
    return out;
}

void lcdsim_text(const struct lcdsim *model, struct lcdsim_text *text)
{
    char *out = text->utf8;
    for (int row = 0; row < model->panel.rows; row++) {
        uint32_t characters[LCDSIM_MAX_WIDTH / 5];
        int count = model->controller->glass.read_row(model, row, characters);
        for (int i = 0; i < count; i++)
            out = put_utf8(out, model->faults.unpowered ? ' ' : characters[i]);
        *out++ = '\n';
    }
    *out = '\0';
}
