#include <nqueens.h>
#include <stdio.h>

int main(void) {
    uint32_t columns[1000];
    uint64_t pairs;
    nq_status status = nq_solve(1000, 42, columns);
    if (status == NQ_OK) status = nq_verify(columns, 1000, &pairs);
    if (status != NQ_OK) {
        fprintf(stderr, "%s\n", nq_status_message(status));
        return 1;
    }
    printf("1000 queens, %llu attacking pairs\n", (unsigned long long)pairs);
    return 0;
}
