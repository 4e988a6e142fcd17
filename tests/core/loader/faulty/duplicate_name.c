#include <lehr/plugin.h>

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    (void)self, (void)search, (void)move;
}

static const lehr_generator twin = {.size = sizeof twin, .name = "recolour", .propose = propose};

LEHR_PLUGIN(.name = "duplicate_name", .generators = LEHR_LIST(lehr_generator, &twin));
