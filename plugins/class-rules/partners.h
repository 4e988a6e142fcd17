/* For rules that give each meeting of one class a partner in another, on the same day. The meetings
 * of a class are interchangeable, and one that is on three days counts as three. */
#ifndef LEHR_CLASS_RULES_PARTNERS_H
#define LEHR_CLASS_RULES_PARTNERS_H

#include "rules.h"

/* Whether two meetings are partners on the days that they share. */
typedef bool (*partner_test)(const lehr_rule *rule, const lehr_meeting *own,
                             const lehr_meeting *other);

/* What is left of `lacking` partners once the unplaced meetings of a class serve as some. If its
 * first meeting is on several days, so may they be, and then they can serve as any number. */
LEHR_INLINE int32_t less_unplaced(int32_t lacking, const lehr_group *meetings) {
    if (meetings->unplaced == 0) {
        return lacking;
    }
    const uint32_t days = meetings->meetings[0].time->days;
    return days & (days - 1) ? 0 : excess_over(lacking, meetings->unplaced);
}

/* The meetings of `own` that have no partner in `other`, and can get none. */
LEHR_INLINE int32_t without_partner(const lehr_rule *rule, const lehr_group *own,
                                    const lehr_group *other, partner_test are_partners) {
    int32_t lacking = 0;
    for (int32_t i = 0; i < own->count; i++) {
        uint32_t days = own->meetings[i].time->days;
        for (int32_t j = 0; j < other->count; j++) {
            const uint32_t shared = days & other->meetings[j].time->days;
            if (shared && are_partners(rule, &own->meetings[i], &other->meetings[j])) {
                days ^= shared;
            }
        }
        for (; days; days &= days - 1) {
            lacking++;
        }
    }
    return less_unplaced(lacking, other);
}

/* How many meetings must move at the least before those of both classes all have partners. */
LEHR_INLINE int32_t unpaired(const lehr_rule *rule, const lehr_group *first,
                             const lehr_group *second, partner_test are_partners) {
    return larger(without_partner(rule, first, second, are_partners),
                  without_partner(rule, second, first, are_partners));
}

#endif
