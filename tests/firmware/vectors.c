/* Reproduces the host's test vectors: all that fit in QUEENS bytes. */
#include "../c/vectors.h"
#include "platform.h"

static NQ_BUFFER(memory, QUEENS);

int main(void) {
    int failed = 0;
    for (size_t i = 0; i < sizeof vectors / sizeof *vectors; i++) {
        static const char *const verdicts[] = {"matches ", "DIFFERS ", "too large: "};
        enum verdict verdict = check_vector(vectors + i, memory, sizeof memory);
        platform_print(verdicts[verdict]);
        platform_report(vectors[i].algorithm, vectors[i].n);
        failed |= verdict == DIFFERS;
    }
    return failed;
}
