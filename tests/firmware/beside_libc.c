/* Uses routines of newlib and libgcc that Rust has copies of, and keeps the library's nq_on_panic. */
#include <math.h>
#include <string.h>

#include "nqueens.h"

static NQ_BUFFER(buffer, NQ_SETTINGS_BYTES);
static volatile double two = 2;
static volatile uint64_t large = 1ull << 40;
static volatile size_t few = 3;

int main(void) {
    nq_settings *settings;
    char text[8];
    memset(text, 0, few + 1);
    memmove(text, "abc", few);
    if (strcmp(text, "abc") || floor(sqrt(two) * 10) != 14 || large / few != 366503875925) return 1;
    return nq_settings_init("min-conflicts", 8, buffer, sizeof buffer, &settings);
}
