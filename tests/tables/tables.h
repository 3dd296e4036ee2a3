/* The generated parts of the manual and of FuseSoC's files. Each function prints one. */
#ifndef TABLES_H
#define TABLES_H

/* From the controllers' descriptions. */
void print_sizes(void);
void print_options(void);
void print_signals(void);
void print_cores(void);

/* From the constraints and the modules' connectors. */
void print_one_panel(void);
void print_second_panel(void);
void print_third_panel(void);
void print_buttons(void);

/* From pull_ups.h. */
void print_rise_times(void);
void print_read_times(void);

#endif
