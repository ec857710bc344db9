/* Counts instructions and stack. QEMU's -icount makes both exact. */
#include <stdint.h>

#ifdef __arm__
#define SYSTICK ((volatile uint32_t *)0xe000e010)
/* An instruction takes a nanosecond, and the clock has 16, 20 or 25 MHz. */
#ifdef __ARM_ARCH_6M__
#define INSTRUCTIONS(ticks) ((ticks) * 125 / 2)
#elif defined __ARM_ARCH_8M_MAIN__
#define INSTRUCTIONS(ticks) ((ticks) * 50)
#else
#define INSTRUCTIONS(ticks) ((ticks) * 40)
#endif
static uint32_t now(void) { return SYSTICK[2]; }
static uint32_t since(uint32_t then) { return INSTRUCTIONS((then - now()) & 0xffffff); }
static void start_clock(void) { SYSTICK[1] = 0xffffff, SYSTICK[2] = 0, SYSTICK[0] = 5; }
#define STACK_POINTER "mov %0, sp"
#else
static uint32_t now(void) {
    uint32_t count;
    __asm__ volatile(".option push\n.option arch, +zicsr\ncsrr %0, minstret\n.option pop" : "=r"(count));
    return count;
}
static uint32_t since(uint32_t then) { return now() - then; }
static void start_clock(void) {}
#define STACK_POINTER "mv %0, sp"
#endif

#define PAINT 0xdeadbeef

/* Paints this many words below the caller's frame, and returns the lowest. */
static inline __attribute__((always_inline)) volatile uint32_t *paint_stack(int words) {
    volatile uint32_t *stack;
    __asm__ volatile(STACK_POINTER : "=r"(stack));
    stack -= words;
    for (int i = 0; i < words; i++) stack[i] = PAINT;
    return stack;
}

/* The bytes of a painted stack that have been used. */
static uint32_t used_stack(const volatile uint32_t *stack, int words) {
    int untouched = 0;
    while (untouched < words && stack[untouched] == PAINT) untouched++;
    return 4 * (words - untouched);
}
