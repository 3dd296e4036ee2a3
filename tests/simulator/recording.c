/* --record, decoded and laid frame over frame as a viewer would. */
#include <gif_lib.h>
#include <stdio.h>
#include <string.h>

#include "check.h"
#include "simulate.h"

static void paint(uint8_t *rgb, int width, const SavedImage *frame)
{
    const GifImageDesc *part = &frame->ImageDesc;
    for (int y = 0; y < part->Height; y++)
        for (int x = 0; x < part->Width; x++)
            memcpy(rgb + 3 * ((part->Top + y) * width + part->Left + x),
                   &part->ColorMap->Colors[frame->RasterBits[y * part->Width + x]], 3);
}

static int delay_of(GifFileType *gif, int frame)
{
    GraphicsControlBlock control;
    assert_int_equal(DGifSavedExtensionToGCB(gif, frame, &control), GIF_OK);
    return control.DelayTime;
}

static void it_plays_in_simulated_time_and_ends_on_the_shot(void **state)
{
    (void)state;
    const char *path = scratch_path("steps.gif"), *png = scratch_path("end.png");
    SIMULATE("fdcg12864b", "tests/simulator/programs/steps.c", "--record", path, "--shot", png);
    int error;
    GifFileType *gif = DGifOpenFileName(path, &error);
    assert_non_null(gif);
    assert_int_equal(DGifSlurp(gif), GIF_OK);

    /* Blank, then the blocks of 85 and 125 ms at the next fiftieth of a second, then the end. */
    assert_int_equal(gif->ImageCount, 4);
    assert_int_equal(delay_of(gif, 0), 10);
    assert_int_equal(delay_of(gif, 1), 4);
    assert_int_equal(delay_of(gif, 3), 100);
    assert_true(gif->SavedImages[2].ImageDesc.Width < gif->SWidth / 4);

    size_t size = 3 * (size_t)gif->SWidth * gif->SHeight, shot_size;
    uint8_t *rgb = test_calloc(1, size);
    for (int i = 0; i < gif->ImageCount; i++)
        paint(rgb, gif->SWidth, &gif->SavedImages[i]);
    assert_succeeded(SHELL(60, "pngtopam \"$1\" | ppmtoppm >\"$1.ppm\"", png));
    const char *shot = read_file(format("%s.ppm", png), &shot_size);
    const char *header = format("P6\n%d %d\n255\n", gif->SWidth, gif->SHeight);
    assert_int_equal(shot_size, strlen(header) + size);
    assert_true(memcmp(rgb, shot + strlen(header), size) == 0);
    test_free(rgb);
    DGifCloseFile(gif, &error);
}

static void a_failed_run_leaves_a_whole_recording(void **state)
{
    (void)state;
    const char *path = scratch_path("failed.gif");
    const char *source = program("int main(void) { return 1; }");
    assert_int_equal(TRY_SIMULATE("fdcc1602g", source, "--record", path).outcome.status, 1);
    assert_succeeded(RUN(60, "giftopnm", path));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_plays_in_simulated_time_and_ends_on_the_shot),
        cmocka_unit_test(a_failed_run_leaves_a_whole_recording),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
