// The headers serve C++ too.
#include <lcdfb.h>
#include <soc.h>

int main()
{
    struct lcdfb lcd;
    lcdfb_init(&lcd, SOC_LCD0);
    return lcdfb_print(&lcd, 0, 0, "C++");
}
