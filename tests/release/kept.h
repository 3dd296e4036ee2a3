#ifndef RELEASE_KEPT_H
#define RELEASE_KEPT_H

/* A file that was made with the first release, or with the second. */
#define FIRST(name)  "tests/release/30fe014/" name
#define SECOND(name) "tests/release/993646e/" name

/* A test whose state is a release's folder, once for each. */
#define ON_EACH_RELEASE(test)                                                                      \
    {#test ": 30fe014", test, NULL, NULL, FIRST("")},                                              \
    {                                                                                              \
#test ": 993646e", test, NULL, NULL, SECOND("")                                            \
    }

#endif
