/* The rules whose scoring is peculiar to the format. All others are general ones. */
#ifndef LEHR_ITC2019_RULES_H
#define LEHR_ITC2019_RULES_H

#include "../instance.h"

#include <lehr/rules.h>

extern const lehr_constraint every_class_placed, room_unavailable, room_clash,
    required_distributions, distribution_penalty;

#endif
