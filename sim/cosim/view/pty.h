/* The far end of the UART as a pseudo-terminal, for any program that opens a serial port. */
#ifndef VIEW_PTY_H
#define VIEW_PTY_H

#include <stdbool.h>
#include <stdint.h>

struct pty;

/* Dies if `link` names something that is in use. */
void pty_check_link(const char *link);

/* Makes `link` lead to it, until pty_close() or exit. Dies on any trouble. */
struct pty *pty_open(const char *link);

/* As on a board, nothing holds the other program back: without `room`, a byte is lost. That, and a
   rate which is not the UART's `baud`, are each noted once. */
int pty_next_key(struct pty *pty, bool room, uint32_t baud);
void pty_show(struct pty *pty, uint8_t byte, uint32_t baud);

/* The rate that the other program had set when it sent the last byte, or 0. */
uint32_t pty_rate(const struct pty *pty);

/* Gives the other program a moment to read what is left. */
void pty_close(struct pty *pty);

#endif
