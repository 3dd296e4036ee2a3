#include "model/panel/find.h"

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "model/common/choices.h"
#include "model/controllers/list.h"

#define MOST_DIGITS 4

/* Panels point to their module and are copied freely, so one that is made stays for good. */
struct made_module {
    struct lcdsim_module module;
    char name[32];
    struct made_module *next;
};

static struct made_module *_Atomic made_modules;

/* Returns what follows the number, or null. */
static const char *read_size(const char *text, int *size)
{
    size_t digits = strspn(text, "0123456789");
    if (!digits || digits > MOST_DIGITS || *text == '0')
        return NULL;
    *size = atoi(text);
    return text + digits;
}

/* The first listed CONTROLLER-WxH whose name begins as this one does, up to the dash. */
static const struct lcdsim_module *pattern_for(const char *name)
{
    size_t length = strcspn(name, "-");
    for (const struct lcdsim_module *module = lcdsim_modules; name[length] && module->name;
         module++)
        if (strncasecmp(name, module->name, length + 1) == 0)
            return module;
    return NULL;
}

static const struct lcdsim_module *
of_any_size(const char *name, const struct lcdsim_module *pattern, struct lcdsim_error *error)
{
    struct lcdsim_module module = *pattern;
    int prefix = (int)strcspn(name, "-") + 1;
    const char *rest = read_size(name + prefix, &module.width);
    rest = rest && (*rest == 'x' || *rest == 'X') ? read_size(rest + 1, &module.height) : NULL;
    if (!rest || *rest) {
        lcdsim_fail(error, "unknown panel '%.80s'; write its size as in %s", name, pattern->name);
        return NULL;
    }
    for (const struct made_module *made = made_modules; made; made = made->next)
        if (strcasecmp(name, made->name) == 0)
            return &made->module;

    struct made_module *made = malloc(sizeof *made);
    if (!made) {
        lcdsim_fail(error, "out of memory");
        return NULL;
    }
    snprintf(made->name, sizeof made->name, "%.*s%dx%d", prefix, pattern->name, module.width,
             module.height);
    made->module = module;
    made->module.name = made->name;
    made->module.summary = "any";
    made->next = made_modules;
    while (!atomic_compare_exchange_weak(&made_modules, &made->next, made))
        continue;
    return &made->module;
}

static struct phrase list_choices(void)
{
    struct phrase choices = {""};
    for (const struct lcdsim_module *module = lcdsim_modules; module->name; module++)
        if (!pattern_for(module->name))
            lcdsim_append(&choices, " %s", module->name);
    for (const struct description *const *each = lcdsim_descriptions; *each; each++)
        lcdsim_append(&choices, " %s-WxH", (*each)->name);
    return choices;
}

const struct lcdsim_module *lcdsim_find_module(const char *name, struct lcdsim_error *error)
{
    if (!is_given(name)) {
        lcdsim_fail(error, "no panel given; choose one with PANEL= or --panel:%s",
                    list_choices().text);
        return NULL;
    }
    for (const struct lcdsim_module *module = lcdsim_modules; module->name; module++)
        if (strcasecmp(name, module->name) == 0)
            return module;
    const struct lcdsim_module *pattern = pattern_for(name);
    if (pattern)
        return of_any_size(name, pattern, error);
    lcdsim_fail(error, "unknown panel '%.80s'; the panels are:%s", name, list_choices().text);
    return NULL;
}
