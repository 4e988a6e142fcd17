/* Takes out of the domains what hard rules make impossible. A domain is never emptied. */
#ifndef LEHR_ITC2019_NARROWING_H
#define LEHR_ITC2019_NARROWING_H

#include "../pages.h"

/* Times at which none of a class's rooms is available, and rooms that never are. */
lehr_status narrow_by_closures(lehr_context *context);
/* Times that fail a required pair whatever time the other class takes (arc consistency). If that
 * leaves a class no time, nothing is narrowed and `*impossible` is that class; else it is NONE. */
lehr_status narrow_by_ties(lehr_context *context, int32_t *impossible);

#endif
