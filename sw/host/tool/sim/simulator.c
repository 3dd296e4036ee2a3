#include "simulator.h"

#include <stdlib.h>

#include "cache.h"
#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/installed.h"
#include "cosim/command/spawn.h"
#include "cosim/harness/image.h"

enum { SOURCE_LIMIT = 1 << 20, COMPILE_SECONDS = 300 };

/* The parameters that both lcdfb and lcdfb_soc have. */
static const char *core_parameters(const struct lcdsim_panel *panel, uint32_t clk_hz)
{
    const char *list = formatted(".CLK_HZ(%u)", clk_hz);
    struct lcdsim_parameter parameters[LCDSIM_PARAMETERS];
    lcdsim_parameters(panel, parameters);
    for (int i = 0; i < LCDSIM_PARAMETERS; i++)
        list = formatted("%s,.%s(%d)", list, parameters[i].name, parameters[i].value);
    return list;
}

/* ".NAME(VALUE)," for each of the panel's own. */
static const char *own_parameters(const struct lcdsim_panel *panel)
{
    const char *list = "";
    for (int i = 0; i < panel->own_count; i++)
        list = formatted("%s.%s(%d),", list, panel->own[i].name, panel->own[i].value);
    return list;
}

const struct soc_shim *simulator_soc(const struct simulator_recipe *recipe)
{
    return verilated(&(struct design){
        .key = lcdsim_panel_key(recipe->panel).text,
        .subject = recipe->panel->module->name,
        .shim = "soc",
        .symbol = SHIM_SYMBOL,
        /* Any file gives the SoC a ROM, which the harness then fills. */
        .macro = formatted(
            "LCDSIM_PARAMETERS=%s,.BOOT_ROM(\"/dev/null\"),.LOADER(%d),.USER(%d),.FAST_CPU(%d)",
            core_parameters(recipe->panel, recipe->clk_hz), recipe->has_loader,
            recipe->user.paths.count > 0, recipe->has_fast_cpu),
        .second_macro = formatted("SOC_OWN_PARAMETERS=%s", own_parameters(recipe->panel)),
        .has_cpu = true,
        .has_fast_cpu = recipe->has_fast_cpu,
        .user = recipe->user,
        .wave = recipe->wave,
        .announce = recipe->announce,
    });
}

const struct slave_shim *simulator_core(const struct simulator_recipe *recipe, uint32_t clk_hz)
{
    return verilated(&(struct design){
        .key = formatted("%s-fast", lcdsim_panel_key(recipe->panel).text),
        .subject = recipe->panel->module->name,
        .shim = "slave",
        .symbol = SLAVE_SYMBOL,
        .macro = formatted("LCDSIM_PARAMETERS=%s%s", own_parameters(recipe->panel),
                           core_parameters(recipe->panel, clk_hz)),
        .announce = recipe->announce,
    });
}

const struct slave_shim *simulator_user(const struct simulator_recipe *recipe)
{
    if (recipe->user.paths.count == 0)
        return NULL;
    return verilated(&(struct design){
        .key = "user",
        .subject = recipe->user.paths.items[0],
        .shim = "slave",
        .symbol = SLAVE_SYMBOL,
        .macro = "LCDSIM_USER",
        .users_only = true,
        .user = recipe->user,
        .announce = recipe->announce,
    });
}

static const char *installed_text(const char *name)
{
    const char *text = file_read(installed_path(name), SOURCE_LIMIT, NULL);
    if (!text)
        exit(EXIT_FAILURE);
    return text;
}

#define WINDOW_SOURCE "share/lcdfb/sim/cosim/view/window/window"

static bool build_window(const char *folder, const void *recipe)
{
    (void)recipe;
    const char *question[] = {"pkg-config", "--silence-errors", "--cflags", "--libs", "sdl2", NULL};
    char *flags = NULL;
    if (spawn(&(struct spawn){.argv = question, .seconds = 60, .output = &flags}) != 0) {
        report("--window needs SDL 2: install libsdl2-dev, or use --live");
        return false;
    }
    struct words argv = {0};
    words_split(&argv, tool_named("CC", "cc"));
    WORDS_ADD(&argv, "-std=c11", "-O2", "-fPIC", "-shared", installed_path(WINDOW_SOURCE ".c"),
              "-o", "window.so");
    words_split(&argv, flags);
    return spawn(&(struct spawn){
               .argv = argv.items, .seconds = COMPILE_SECONDS, .folder = folder}) == 0;
}

const struct window_module *simulator_window(void)
{
    struct digest digest = {0};
    digest_text(&digest, installed_text(WINDOW_SOURCE ".c"));
    digest_text(&digest, installed_text(WINDOW_SOURCE ".h"));
    const char *folder = cache_entry("window", digest, build_window, NULL);
    return load_module(formatted("%s/window.so", folder), WINDOW_SYMBOL);
}

const uint32_t *simulator_boot_rom(void)
{
    static uint32_t rom[ROM_WORDS];
    struct words words = {0};
    installed_list(&words, "boot.hex");
    for (size_t i = 0; i < words.count && i < ROM_WORDS; i++)
        rom[i] = (uint32_t)strtoul(words.items[i], NULL, 16);
    return rom;
}
