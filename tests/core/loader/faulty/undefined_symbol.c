/* With lazy binding it would load, and kill the host at its first score. */
#include <lehr/plugin.h>

double never_defined(void);

static double score(void *self, const lehr_value *values, lehr_report *report) {
    (void)self, (void)values, (void)report;
    return never_defined();
}

static const lehr_constraint rule = {LEHR_SCORER(.score = score), .name = "Unlinked"};

LEHR_PLUGIN(.name = "undefined_symbol", .constraints = LEHR_LIST(lehr_constraint, &rule));
