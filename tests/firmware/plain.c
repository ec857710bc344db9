/* What the plain completion costs, beside the shortest backtracking on bit masks. Both count the boards
 * that have GIVEN queens a knight's move apart from the corner on. Below those, every STRIDE-th square
 * is blocked, if that is not 0. It is otherwise at least 5.
 * With FIRST_ONLY, the library runs alone and stops at one board. */
#include "counters.h"
#include "nqueens.h"
#include "platform.h"

enum { BUDGET = 100, PAINTED_WORDS = 600, MOST_BLOCKS = STRIDE ? QUEENS * QUEENS / 5 + 1 : 1 };
static uint32_t columns[QUEENS], queens[QUEENS][2], blocks[MOST_BLOCKS][2], block_count;
static NQ_BUFFER(problem_buffer, NQ_PROBLEM_BYTES);
static NQ_BUFFER(buffer, BYTES);

static void make_puzzle(void) {
    for (int row = 0; row < GIVEN; row++) queens[row][0] = row, queens[row][1] = 2 * row;
    if (!STRIDE) return;
    for (uint32_t square = GIVEN * QUEENS; square < QUEENS * QUEENS; square += STRIDE) {
        blocks[block_count][0] = square / QUEENS;
        blocks[block_count++][1] = square % QUEENS;
    }
}

#ifndef FIRST_ONLY
static uint32_t open_squares[QUEENS];

__attribute__((noipa)) static uint32_t backtrack(const uint32_t *row, uint32_t used, uint32_t sums, uint32_t differences) {
    if (row == open_squares + QUEENS) return 1;
    uint32_t boards = 0, untried = *row & ~used & ~sums & ~differences;
    while (untried) {
        uint32_t queen = untried & (0 - untried);
        untried -= queen;
        boards += backtrack(row + 1, used | queen, (sums | queen) >> 1, (differences | queen) << 1);
    }
    return boards;
}

static uint32_t count_by_backtracking(void) {
    for (int row = 0; row < QUEENS; row++)
        open_squares[row] = row < GIVEN ? 1u << queens[row][1] : UINT32_MAX >> (32 - QUEENS);
    for (uint32_t i = 0; i < block_count; i++) open_squares[blocks[i][0]] &= ~(1u << blocks[i][1]);
    uint32_t began = now(), boards = backtrack(open_squares, 0, 0, 0);
    platform_report("backtracking", since(began));
    return boards;
}
#endif

int main(void) {
    nq_problem *problem;
    nq_completion *completion;
    nq_status status = NQ_PAUSED;
    uint32_t boards = 0, longest = 0;
    start_clock();
    make_puzzle();
    volatile uint32_t *stack = paint_stack(PAINTED_WORDS);

    uint32_t began = now();
    if (nq_problem_init(QUEENS, problem_buffer, sizeof problem_buffer, &problem)) return 1;
    if (nq_problem_set_list(problem, NQ_GIVEN_QUEENS, queens[0], GIVEN)) return 1;
    if (nq_problem_set_list(problem, NQ_BLOCKED_SQUARES, blocks[0], block_count)) return 1;
    if (nq_completion_plain_init(problem, columns, buffer, sizeof buffer, &completion)) return 1;
    uint32_t total = since(began);
    while (status == NQ_OK || status == NQ_PAUSED) {
        began = now();
        status = nq_completion_next(completion, BUDGET);
        uint32_t slice = since(began);
        total += slice;
        if (slice > longest) longest = slice;
        boards += status == NQ_OK;
#ifdef FIRST_ONLY
        if (boards) break;
#endif
    }
    platform_report("stack", used_stack(stack, PAINTED_WORDS));
    platform_report("library", total);
    platform_report("slice", longest);
#ifndef FIRST_ONLY
    if (status != NQ_UNSOLVABLE || boards != count_by_backtracking()) return 1;
#endif
    return boards == 0;
}
