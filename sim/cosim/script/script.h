/* A script: what is done to a running board, one step a line. docs/simulator.md has the steps. */
#ifndef SCRIPT_SCRIPT_H
#define SCRIPT_SCRIPT_H

#include <lcdsim.h>

enum step_kind {
    STEP_WAIT,
    STEP_PRESS,
    STEP_RELEASE,
    STEP_CLICK,
    STEP_PIN,
    STEP_SQUARE,
    STEP_TURN,
    STEP_TEMPERATURE,
    STEP_TYPE,
    STEP_FAULT,
    STEP_SHOT,
    STEP_EXPECT,
    STEP_EXPECT_PIN,
    STEP_EXPECT_OUTPUT,
};

struct step {
    enum step_kind kind;
    int line;
    lcdsim_time time; /* to wait, to wait at most, or for each click of the encoder */
    int number;       /* the button, the pin or the clicks */
    int hz;
    double celsius;
    char level;    /* of a pin: '0', '1' or 'z' */
    char *text;    /* the bytes to type or expect, or a file's name */
    size_t length; /* of the bytes */
    struct lcdsim_fault fault;
};

struct script {
    struct step *steps;
    size_t count;
};

struct script_problem {
    int line; /* 0 for the file as a whole */
    struct lcdsim_error error;
};

/* Reads a file's bytes, and touches no other file. Free the script whatever the result. */
bool script_parse(struct script *script, const void *bytes, size_t size,
                  struct script_problem *problem);
void script_free(struct script *script);

#endif
