// A Verilated design on a panel model's cable. The design has clk and rst, and the panel's ports
// of the `lcdfb` module; for other names or pins, change step().
#ifndef EXAMPLES_RIG_H
#define EXAMPLES_RIG_H

#include <cstdio>
#include <cstdlib>
#include <cstring>

#include <lcdsim.h>

template <class Design> class Rig
{
  public:
    Design design;
    lcdsim_time now = 0;

    // Takes the options of `lcdfb sim` that concern the panel: --panel, --shot, --fault and so on.
    Rig(int argc, char **argv)
    {
        lcdsim_error error;
        for (int i = 1; i < argc; i++) {
            if (argv[i][0] == '+') // a plusarg, for the design
                continue;
            if (strncmp(argv[i], "--", 2) != 0 || i + 1 == argc)
                refuse("usage: --panel NAME [--OPTION VALUE]...");
            if (!lcdsim_set_option(&options, argv[i] + 2, argv[i + 1], &error))
                refuse(error.text);
            i++;
        }
        options.config.shifter = true;
        session = lcdsim_session_open(&options, &error);
        if (!session)
            refuse(error.text);
        model = lcdsim_session_model(session);

        design.rst = 1;
        design.eval();
        step();
        clock();
    }

    // The model hears of every change of a pin, and is woken for its own: read data turning valid.
    void clock()
    {
        now += (LCDSIM_S + CLK_HZ / 2) / CLK_HZ;
        if (now >= next_event)
            step();
        design.clk = 0;
        design.eval();
        design.clk = 1;
        design.eval();
        design.rst = lcdsim_host_in_reset(model);
        if (design.lcd_ctl != pins.ctl || design.lcd_db_out != pins.db ||
            design.lcd_db_oe != pins.db_oe || design.shifter_dir != pins.shifter_dir ||
            design.shifter_oe_n != pins.shifter_oe_n)
            step();
    }

    // Writes the shots. The exit status fails on `trouble`, a breach, or a glass not as expected.
    int finish(const char *trouble = nullptr)
    {
        design.final();
        if (trouble)
            fprintf(stderr, "%s, at %s\n", trouble, lcdsim_format_time(now).text);
        return lcdsim_session_close(session, now) && !trouble ? EXIT_SUCCESS : EXIT_FAILURE;
    }

  private:
    lcdsim_options options = {};
    lcdsim_session *session;
    lcdsim *model;
    lcdsim_pins pins = {};
    lcdsim_time next_event;

    void step()
    {
        pins.ctl = design.lcd_ctl;
        pins.db = design.lcd_db_out;
        pins.db_oe = design.lcd_db_oe;
        pins.shifter_dir = design.shifter_dir;
        pins.shifter_oe_n = design.shifter_oe_n;
        design.lcd_db_in = lcdsim_step(model, now, pins);
        next_event = lcdsim_next_event(model);
    }

    [[noreturn]] static void refuse(const char *reason)
    {
        fprintf(stderr, "%s\n", reason);
        exit(EXIT_FAILURE);
    }
};

#endif
