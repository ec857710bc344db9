/* A search of your own on the library's counters: an attacked queen takes its best swap. */
#include <nqueens.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 500 };

int main(void) {
    uint32_t columns[N], attacked[N], count;
    int32_t deltas[N];
    nq_board *board;
    size_t bytes = 0;
    for (uint32_t row = 0; row < N; row++) columns[row] = row;
    nq_board_bytes(N, &bytes);
    void *buffer = malloc(bytes);
    if (nq_board_init(columns, N, NQ_OBJECTIVE_PAIRS, buffer, bytes, &board) != NQ_OK) return 1;

    while (nq_board_attacked(board, attacked, &count) == NQ_OK && count > 0) {
        uint32_t row = attacked[(uint32_t)rand() % count], best = (uint32_t)rand() % N;
        nq_board_swap_deltas(board, row, deltas);
        for (uint32_t partner = 0; partner < N; partner++)
            if (partner != row && deltas[partner] < deltas[best]) best = partner;
        nq_board_swap(board, row, best);
    }
    puts("done");
    free(buffer);
    return 0;
}
