/* A result in words, on stdout. Unless `all`, long lists are cut short, and a line says where the
 * rest is; hard violations are never cut. */
#ifndef LEHR_CLI_EXPLAIN_H
#define LEHR_CLI_EXPLAIN_H

#include "core/cli/fields.h"

/* A table of each rule's violations and share of the cost. */
void explain_rules(const json_t *result);
/* The violations of one type, in sentences, rule by rule. */
void explain_violations(const json_t *result, const char *type, bool all);
/* The rules and subjects with the most hard violations. */
void explain_gathering(const json_t *result);
/* What a repair has moved. */
void explain_moves(const json_t *result, bool all);
/* One line with the totals. */
void explain_totals(const json_t *result);

#endif
