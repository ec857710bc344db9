/* Prints every completion of a board with one queen given and one square blocked. */
#include <nqueens.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 8 };

int main(void) {
    const uint32_t queens[] = {0, 0}, blocks[] = {1, 6}; /* A row and a column for each. */
    NQ_BUFFER(problem_buffer, NQ_PROBLEM_BYTES);
    nq_problem *problem;
    nq_completion *completion;
    uint32_t columns[N];
    size_t bytes = 0;

    nq_status status = nq_problem_init(N, problem_buffer, sizeof problem_buffer, &problem);
    if (status == NQ_OK) status = nq_problem_set_list(problem, NQ_GIVEN_QUEENS, queens, 1);
    if (status == NQ_OK) status = nq_problem_set_list(problem, NQ_BLOCKED_SQUARES, blocks, 1);
    if (status == NQ_OK) status = nq_problem_set_search(problem, NQ_METHOD_EXACT, 0);
    if (status == NQ_OK) status = nq_completion_bytes(problem, &bytes);
    void *buffer = malloc(bytes);
    if (status == NQ_OK) status = nq_completion_init(problem, columns, buffer, bytes, &completion);
    while (status == NQ_OK && (status = nq_completion_next(completion, UINT64_MAX)) == NQ_OK)
        for (int row = 0; row < N; row++) printf("%u%c", (unsigned)columns[row], row < N - 1 ? ' ' : '\n');
    free(buffer);
    return status != NQ_UNSOLVABLE; /* That says there is no further one. */
}
