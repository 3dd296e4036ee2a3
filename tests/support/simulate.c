#include "simulate.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "check.h"

enum { MAX_ARGUMENTS = 256, DEADLINE_SECONDS = 600 };

const char *lcdfb_command(void)
{
    return build_path("bin/lcdfb");
}

static bool has_cells(const char *panel)
{
    struct outcome cells = RUN(60, lcdfb_command(), "panels", "--panel", panel, "--format=cells");
    return atoi(cells.out) > 0;
}

struct simulation try_simulate(const char *panel, const char *const arguments[])
{
    const char *pbm = scratch_path("glass.pbm"), *txt = scratch_path("glass.txt");
    const char *argv[MAX_ARGUMENTS] = {lcdfb_command(), "sim", "--panel", panel, "--shot", pbm};
    size_t count = 6;
    if (has_cells(panel)) {
        argv[count++] = "--shot";
        argv[count++] = txt;
    }
    while (*arguments) {
        assert_true(count + 1 < MAX_ARGUMENTS);
        argv[count++] = *arguments++;
    }
    unlink(pbm);
    unlink(txt);

    struct simulation run = {.outcome = run_argv(DEADLINE_SECONDS, argv)};
    if (access(pbm, F_OK) == 0)
        run.dots = read_dots(pbm);
    if (access(txt, F_OK) == 0)
        run.cells = read_file(txt, NULL);
    return run;
}

struct simulation simulate(const char *panel, const char *const arguments[])
{
    struct simulation run = try_simulate(panel, arguments);
    assert_succeeded(run.outcome);
    return run;
}

const char *program(const char *text)
{
    static int written;
    const char *path = scratch_path(format("program%d.c", ++written));
    const char *source = format("#include <lcdfb.h>\n#include <soc.h>\n"
                                "#include <stdio.h>\n#include <string.h>\n#line 1\n%s\n",
                                text);
    write_file(path, source, strlen(source));
    return path;
}

struct dots read_dots(const char *pbm_path)
{
    size_t size;
    const char *file = read_file(pbm_path, &size);
    struct dots dots = {0};
    int header = 0;
    if (sscanf(file, "P4 %d %d%n", &dots.width, &dots.height, &header) != 2)
        fail_msg("%s is not a binary PBM", pbm_path);
    dots.stride = (dots.width + 7) / 8;
    dots.bits = (const uint8_t *)file + header + 1;
    assert_int_equal(size, header + 1 + dots.stride * dots.height);
    return dots;
}

bool dot_at(struct dots dots, int x, int y)
{
    assert_true(x >= 0 && x < dots.width && y >= 0 && y < dots.height);
    return dots.bits[y * dots.stride + x / 8] & 0x80 >> x % 8;
}

int count_dots(struct dots dots)
{
    int count = 0;
    for (int y = 0; y < dots.height; y++)
        for (int x = 0; x < dots.width; x++)
            count += dot_at(dots, x, y);
    return count;
}

void assert_dots_equal(struct dots seen, struct dots expected)
{
    assert_int_equal(seen.width, expected.width);
    assert_int_equal(seen.height, expected.height);
    int wrong = 0;
    for (int y = 0; y < seen.height; y++)
        for (int x = 0; x < seen.width; x++)
            wrong += dot_at(seen, x, y) != dot_at(expected, x, y);
    if (!wrong)
        return;
    for (int y = 0; y < seen.height; y++) {
        for (int x = 0; x < seen.width; x++)
            fputc(".+-#"[dot_at(seen, x, y) + 2 * dot_at(expected, x, y)], stderr);
        fputc('\n', stderr);
    }
    fail_msg("%d dots differ: + is on by mistake, - is missing", wrong);
}
