#include "decode.h"

#include "cosim/command/words.h"

extern const struct picture_format png_format, jpeg_format, gif_format, bmp_format, pnm_format,
    xbm_format;

static const struct picture_format *const formats[] = {&png_format, &jpeg_format, &gif_format,
                                                       &bmp_format, &pnm_format,  &xbm_format};

enum { FORMATS = sizeof formats / sizeof formats[0] };

const char *picture_format_names(void)
{
    const char *names = formats[0]->names;
    for (int i = 1; i < FORMATS; i++)
        names = formatted("%s%s%s", names, i == FORMATS - 1 ? " or " : ", ", formats[i]->names);
    return names;
}

void decode_picture(const struct input *input, struct frames *frames)
{
    int i = 0;
    while (i < FORMATS && !formats[i]->recognises(input))
        i++;
    if (i == FORMATS)
        input_refuse(input, NULL, "not a %s picture", picture_format_names());

    frames->count = frames->plays = 1;
    if (formats[i]->decode)
        frames->take(frames, formats[i]->decode(input), 0);
    else
        formats[i]->decode_frames(input, frames);
}
