/* Compares running totals with full evaluations (X6). */
#ifndef LEHR_CORE_AUDIT_H
#define LEHR_CORE_AUDIT_H

#include "core/scoring/search_totals.h"

typedef enum audited { AUDIT_CURRENT, AUDIT_NEXT, AUDIT_BEST } audited;

/* At the first difference both blame the constraint and give false. `occasion` ends the message,
 * such as "in the best state". */
bool audit_terms(const search_totals *totals, audited which, const lehr_value *values,
                 const char *occasion);
/* Folds against their members, and constants against their first value, in the current state. */
bool audit_folds(const search_totals *totals, const lehr_value *values, const char *occasion);
/* One fold's tally against its members, which must be open among `constraints`. */
bool audit_fold(const runtime *run, const tracked_constraint *constraints, const unit *source,
                lehr_tally kept, const lehr_value *values, const char *occasion);

#endif
