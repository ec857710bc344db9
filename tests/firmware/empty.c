/* The example without the library, to tell how much flash that adds. */
#include "platform.h"

int main(void) {
    platform_report("queens", QUEENS);
    return 0;
}
