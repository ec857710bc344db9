/* Stands in for MATLAB's libut, so that Octave can run the gateway as it is built for MATLAB. */
#include <stdbool.h>
#include <stdlib.h>

bool utIsInterruptPending(void) {
    const char *pending = getenv("INTERRUPT_PENDING");
    return pending && *pending;
}
