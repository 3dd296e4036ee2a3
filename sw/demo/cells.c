/* Cyrillic from the ROM, and a degree sign and a level meter in borrowed glyph slots. */
#include "demo.h"

void scene_cells(struct lcdfb *lcd, struct lcdfb_canvas *frame, int time)
{
    (void)frame;
    lcdfb_print(lcd, 0, 0, "Привет!     25°C");
    lcdfb_print(lcd, 0, 1, "Ритм");
    for (int column = 5; column < lcdfb_columns(lcd); column++)
        lcdfb_vertical_bar(lcd, column, 1, 1, 320 + sine(column * 30 + time * 20 + 70), 576);
}
