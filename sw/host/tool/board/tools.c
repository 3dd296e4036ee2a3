#include "tools.h"

#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "cosim/command/installed.h"
#include "cosim/command/spawn.h"

enum { SETUP_SECONDS = 7200, ASKING_SECONDS = 120 };

/* The tools run in another folder. */
static const char *absolute(const char *path)
{
    return *path == '/' ? path : formatted("%s/%s", (char *)allocated(realpath(".", NULL)), path);
}

const char *tools_set_up(const char *const groups[])
{
    const char *venv = tool_named("LCDFB_VENV", NULL);
    venv = venv ? absolute(venv) : formatted("%s/venv", cache_folder());
    setenv("VENV", venv, true);
    setenv("AUTO_INSTALL", tool_named("AUTO_INSTALL", "1"), true);
    setenv("PYTHON", tool_named("PYTHON", "python3"), true);

    struct words argv = {0};
    WORDS_ADD(&argv, "sh", installed_path("share/lcdfb/sw/host/setup/setup.sh"));
    words_add_all(&argv, groups);
    if (spawn(&(struct spawn){.argv = argv.items, .seconds = SETUP_SECONDS}) != 0)
        exit(EXIT_FAILURE);
    return venv;
}

static const char *named_tool(const char *variable, const char *usual)
{
    const char *name = tool_named(variable, usual);
    return name && strchr(name, '/') ? absolute(name) : name;
}

/* What a command prints, up to the end of its first line, or null if it fails. */
static const char *first_line_of(const char *const argv[])
{
    char *output = NULL;
    if (spawn(&(struct spawn){argv, ASKING_SECONDS, .output = &output}) != 0)
        return NULL;
    return formatted("%.*s", (int)strcspn(output, "\n"), output);
}

/* It can be upgraded in place, so its version is digested as well as its path. */
static const char *native_yosys(struct digest *digest)
{
    const char *script = installed_path("share/lcdfb/boards/native_yosys.sh");
    const char *path = first_line_of((const char *const[]){"sh", script, NULL});
    const char *version = path ? first_line_of((const char *const[]){path, "-V", NULL}) : NULL;
    if (!version)
        return NULL;
    digest_text(digest, version);
    return absolute(path);
}

void tools_choose(const struct family *family, struct digest *digest)
{
    const char *yosys = named_tool("YOSYS", NULL);
    if (!yosys)
        yosys = native_yosys(digest);

    /* A native nextpnr goes with a native packer. */
    const char *router = named_tool(family->router_variable, NULL);
    const char *packer = named_tool(family->packer_variable, router ? family->packer : NULL);
    struct words groups = {0};
    if (!yosys)
        words_add(&groups, "yosys");
    if (!router)
        words_add(&groups, family->name);
    const char *pinned =
        groups.count ? formatted("%s/bin/yowasp-", tools_set_up(groups.items)) : NULL;

    const char *const tools[][2] = {
        {"YOSYS", yosys ? yosys : formatted("%syosys", pinned)},
        {"NEXTPNR", router ? router : formatted("%s%s", pinned, family->router)},
        {"PACKER", packer ? packer : formatted("%s%s", pinned, family->packer)},
        {"SEEDS", tool_named("SEEDS", "1 2 3")},
    };
    for (size_t i = 0; i < sizeof tools / sizeof tools[0]; i++) {
        setenv(tools[i][0], tools[i][1], true);
        digest_text(digest, tools[i][1]);
    }
}
