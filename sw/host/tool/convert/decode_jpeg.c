/* JPEG, with libjpeg, turned the way up that its Exif data says. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jerror.h>
#include <jpeglib.h>

#include "cosim/command/error.h"
#include "format.h"

enum { MAX_SCANS = 100 };

static void refuse(j_common_ptr jpeg)
{
    char cause[JMSG_LENGTH_MAX];
    jpeg->err->format_message(jpeg, cause);
    input_refuse(jpeg->client_data, NULL, "broken JPEG: %s", cause);
}

/* libjpeg only warns of missing data, and fills in grey. Two of its warnings lose nothing. */
static void refuse_damage(j_common_ptr jpeg, int level)
{
    int code = jpeg->err->msg_code;
    if (level < 0 && code != JWRN_EXTRANEOUS_DATA && code != JWRN_JFIF_MAJOR)
        refuse(jpeg);
}

/* Each scan is a pass over the whole picture, and may take but a few bytes of the file. */
static void refuse_endless_scans(j_common_ptr jpeg)
{
    if (((j_decompress_ptr)jpeg)->input_scan_number > MAX_SCANS)
        input_refuse(jpeg->client_data, NULL, "more scans than the limit of %d", MAX_SCANS);
}

/* Adobe's programs, which make nearly all CMYK files, store 255 for no ink. */
static uint8_t light_of_cmyk(const uint8_t *ink)
{
    return (uint8_t)(light_of(ink[0], ink[1], ink[2]) * ink[3] / 255);
}

static struct shades decode(const struct input *input)
{
    struct jpeg_error_mgr errors;
    struct jpeg_decompress_struct jpeg = {.err = jpeg_std_error(&errors),
                                          .client_data = (void *)input};
    errors.error_exit = refuse;
    errors.emit_message = refuse_damage;
    jpeg_create_decompress(&jpeg);
    struct jpeg_progress_mgr progress = {.progress_monitor = refuse_endless_scans};
    jpeg.progress = &progress;
    jpeg_mem_src(&jpeg, input->data, input->size);
    jpeg_save_markers(&jpeg, JPEG_APP0 + 1, 0xFFFF);
    jpeg_read_header(&jpeg, TRUE);
    struct shades shades = shades_new(input, jpeg.image_width, jpeg.image_height);

    bool cmyk = jpeg.num_components == 4;
    jpeg.out_color_space = cmyk ? JCS_CMYK : JCS_GRAYSCALE;
    jpeg_start_decompress(&jpeg);
    uint8_t *row = allocated(calloc((size_t)shades.width, 4));
    struct shade *shade = shades.at;
    for (int y = 0; y < shades.height; y++) {
        jpeg_read_scanlines(&jpeg, &row, 1);
        for (int x = 0; x < shades.width; x++)
            shade++->light = cmyk ? light_of_cmyk(row + 4 * x) : row[x];
    }
    free(row);

    jpeg_saved_marker_ptr marker = jpeg.marker_list;
    while (marker && (marker->data_length < 5 || memcmp(marker->data, "Exif", 5) != 0))
        marker = marker->next;
    if (marker)
        shades_turn_upright(&shades, marker->data, marker->data_length);
    jpeg_destroy_decompress(&jpeg);
    return shades;
}

static bool recognises(const struct input *input)
{
    return input_starts_with(input, "\xFF\xD8\xFF");
}

const struct picture_format jpeg_format = {"JPEG", recognises, .decode = decode};
