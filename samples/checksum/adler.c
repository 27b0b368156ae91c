#include <stdint.h>

typedef struct {
    uint32_t low, high;
} Adler;

Adler adler_start(void)
{
    return (Adler){1, 0};
}

void adler_add(Adler *state, const uint8_t *bytes, int64_t length)
{
    for (int64_t i = 0; i < length; i++) {
        state->low = (state->low + bytes[i]) % 65521;
        state->high = (state->high + state->low) % 65521;
    }
}

uint32_t adler_finish(Adler state)
{
    return state.high << 16 | state.low;
}
