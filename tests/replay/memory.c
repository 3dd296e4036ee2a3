/* Usage: memory LCDFB
 * Pipes ever longer captures of KS0108 frames through `lcdfb replay`, and prints what each costs.
 */
#define _DEFAULT_SOURCE
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static double send_frames(FILE *to, bool csv, long frames)
{
    double bytes =
        fprintf(to, csv ? "Time [ns],rs,rw,e,cs1,cs2,rst_n,db\n0,0,0,0,1,1,0,0\n"
                        : "$timescale 1ns $end $var wire 1 a rs $end $var wire 1 b rw $end\n"
                          "$var wire 1 e e $end $var wire 1 c cs1 $end $var wire 1 c cs2 $end\n"
                          "$var wire 1 n rst_n $end $var wire 8 d db $end\n"
                          "$enddefinitions $end #0 0a 0b 0e 1c 0n\n");
    for (long i = 1; i <= frames * 1024; i++) {
        long time = i * 10001;
        bytes +=
            csv ? fprintf(to, "%ld,1,0,0,1,1,1,%ld\n%ld,1,0,1,1,1,1,%ld\n%ld,1,0,0,1,1,1,%ld\n",
                          time, i % 2, time + 8500, i % 2, time + 9003, i % 2)
                : fprintf(to, "#%ld\n1a\n1n\nb0000000%ld d\n#%ld\n1e\n#%ld\n0e\n", time, i % 2,
                          time + 8500, time + 9003);
    }
    return bytes;
}

static bool measure(const char *lcdfb, bool csv, long frames)
{
    int ends[2], status;
    if (pipe(ends) != 0)
        return false;
    pid_t child = fork();
    if (child == 0) {
        dup2(ends[0], STDIN_FILENO);
        close(ends[1]);
        alarm(600);
        execl(lcdfb, lcdfb, "replay", "--panel", "fdcg12864b", "-", (char *)NULL);
        _exit(127);
    }
    close(ends[0]);
    FILE *to = fdopen(ends[1], "w");
    double bytes = send_frames(to, csv, frames);
    fclose(to);
    struct rusage usage;
    if (wait4(child, &status, 0, &usage) != child || status != 0)
        return false;
    printf("%s  %5ld frames  %6.1f MB  %5.2f s of CPU  %4.1f MB at most\n", csv ? "CSV" : "VCD",
           frames, bytes / 1e6,
           (double)usage.ru_utime.tv_sec + (double)usage.ru_utime.tv_usec / 1e6,
           (double)usage.ru_maxrss / 1024);
    return true;
}

int main(int argc, char **argv)
{
    for (int csv = 0; csv < 2; csv++)
        for (long frames = 30; frames <= 3000; frames *= 10)
            if (argc != 2 || !measure(argv[1], csv, frames))
                return EXIT_FAILURE;
    return EXIT_SUCCESS;
}
