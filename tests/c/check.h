/* The tests' one assertion. */
#include <stdio.h>
#include <stdlib.h>

#define IS(actual, expected) \
    is((long long)(actual), (long long)(expected), #actual, __FILE__, __LINE__)

static inline void is(long long actual, long long expected, const char *text, const char *file, int line) {
    if (actual == expected) return;
    fprintf(stderr, "%s:%d: %s is %lld, not %lld\n", file, line, text, actual, expected);
    exit(1);
}
