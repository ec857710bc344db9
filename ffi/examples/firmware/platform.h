/* What the examples need of a board. QEMU provides it through semihosting. */
#include <stdint.h>

void platform_print(const char *text);

/* Prints a line with a name and a number. */
void platform_report(const char *name, uint32_t number);

void platform_exit(int status);
