/* A progress callback that forks. The child has none of the threads, and must not wait for them. */
#define _POSIX_C_SOURCE 200809L
#include <nqueens.h>

#include "check.h"

#ifdef _WIN32
int main(void) {
    puts("Windows cannot fork");
    return 0;
}
#else
#include <sys/wait.h>
#include <unistd.h>

/* The child goes on, and the parent stops. */
static int32_t fork_once(uint64_t done, uint64_t all, void *user) {
    pid_t *child = user;
    (void)done, (void)all;
    if (*child < 0) *child = fork();
    return *child != 0;
}

int main(void) {
    uint64_t total[2], solutions;
    pid_t child = -1;
    int ending;
    IS(nq_count_wide(22, 0, 2, fork_once, &child, total), NQ_LIMIT);
    if (child == 0) {
        IS(nq_count(10, &solutions), NQ_OK);
        IS(solutions, 724);
        /* A plain exit would report the memory of the lost threads as leaked. */
        execlp("true", "true", (char *)NULL);
        return 1;
    }
    IS(waitpid(child, &ending, 0), child);
    IS(ending, 0);
    return 0;
}
#endif
