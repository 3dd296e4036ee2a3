/* The value of every constant that the release added. Limits may grow. */
#include <lcdfb.h>
#include <lcdfb/registers.h>
#include <soc.h>

#define IS(name, value)       _Static_assert((name) == (value), #name " has changed")
#define AT_LEAST(name, value) _Static_assert((name) >= (value), #name " has shrunk")

IS(LCDFB_ITEM_LIST, 0);
IS(LCDFB_ITEM_NUMBER, 1);
IS(LCDFB_ITEM_CHOICE, 2);
IS(LCDFB_ITEM_ACTION, 3);
AT_LEAST(LCDFB_MENU_DEPTH, 4);
IS(LCDFB_KEY_UP, 1);
IS(LCDFB_KEY_DOWN, 2);
IS(LCDFB_KEY_SELECT, 3);
IS(LCDFB_KEY_BACK, 4);
AT_LEAST(LCDFB_ASSET_FORMAT, 2);
AT_LEAST(LCDFB_CORE_VERSION, 2);
IS(LCDFB_REG_CONTROL_FRAME, 0x20);
IS(LCDFB_REG_CONTROL_CHECK, 0x40);
IS(LCDFB_REG_CONTROL_VERIFY, 0x80);
IS(LCDFB_REG_CHANGE, 0x3C);
IS(LCDFB_REG_CHANGE_SET, 0xFF);
IS(LCDFB_REG_CHANGE_CLEAR, 0xFF00);
IS(SOC_USER, 0xA0000000);
IS(SOC_PIN_INPUT, 0);
IS(SOC_PIN_OUTPUT, 1);
IS(SOC_PIN_OPEN_DRAIN, 2);
IS(SOC_I2C_OK, 0);
IS(SOC_I2C_NO_DEVICE, 1);
IS(SOC_I2C_REFUSED, 2);
IS(SOC_I2C_TIMEOUT, 3);
IS(SOC_I2C_STUCK, 4);
IS(SOC_I2C_INVALID, 5);
AT_LEAST(SOC_SETTINGS_MAX, 4072);
