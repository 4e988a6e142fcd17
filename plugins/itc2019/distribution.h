/* The 19 types of distribution, and the general rules that they mean. */
#ifndef LEHR_ITC2019_DISTRIBUTION_H
#define LEHR_ITC2019_DISTRIBUTION_H

#include "instance.h"

/* Reads a type such as "MaxBlock(72,6)". Returns what is wrong with it, or NULL. */
const char *distribution_parse(const char *text, itc_distribution *into);

bool is_same_attendees(const itc_distribution *rule);

/* Hands each distribution to the host, as an instance of its rule. */
lehr_status add_distributions(lehr_context *context, const instance *in);

#endif
