#include <lcdfb/result.h>

const char *lcdfb_describe(enum lcdfb_result result)
{
    switch (result) {
    case LCDFB_OK:
        return "no error";
    case LCDFB_NO_CORE:
        return "there is no lcdfb core at that address";
    case LCDFB_NO_PANEL:
        return "no panel answers";
    case LCDFB_STUCK_BUSY:
        return "the panel is stuck busy";
    case LCDFB_TIMEOUT:
        return "the core did not finish in time";
    case LCDFB_INVALID:
        return "an argument is out of range, or the call is out of order";
    case LCDFB_UNSUPPORTED:
        return "this panel or core has no such feature";
    case LCDFB_WRITE_ONLY:
        return "the panel cannot be read, because the core has READBACK=0";
    case LCDFB_REFUSED:
        return "the controller refused the command";
    case LCDFB_MISWIRED:
        return "the panel is wired wrongly";
    case LCDFB_REPLACED:
        return "a character was replaced";
    }
    return "unknown result";
}
