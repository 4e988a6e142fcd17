/* Turns the ids of a problem that has been read into indices, and checks what they refer to. */
#include "files.h"

#include <stdlib.h>

static void check_defined(xml_reader *xml, const catalogue *ids, const char *kind) {
    for (int32_t i = 0; i < ids->entries.count; i++) {
        const catalogue_entry *entry = &ids->entries.at[i];
        if (entry->meaning == NONE) {
            xml->line = entry->line;
            xml_fail(xml, "there is no %s with the id \"%s\"", kind, (const char *)entry->key);
        }
    }
}

static void resolve(const catalogue *ids, int32_t *reference) {
    if (*reference != NONE) {
        *reference = ids->entries.at[*reference].meaning;
    }
}

static int by_value(const void *a, const void *b) {
    return compare_numbers(((const lehr_price *)a)->value, ((const lehr_price *)b)->value);
}

static void sort_prices(lehr_price *prices, lehr_range own) {
    if (own.count > 1) {
        qsort(prices + own.first, (size_t)own.count, sizeof *prices, by_value);
    }
}

/* A student must be able to take a class together with its parent, its parent's parent and so on.
 */
static void check_ancestors(xml_reader *xml, const instance *in, int32_t c) {
    const enrolment_draft *all = &in->draft.enrolments;
    const lehr_section *child = section_of(in, c);
    const int32_t config = all->components.at[child->component].configuration;
    int32_t others = all->configurations.at[config].components.count - 1;
    for (int32_t up = child->parent; up != NONE; up = section_of(in, up)->parent) {
        const lehr_section *ancestor = section_of(in, up);
        if (all->components.at[ancestor->component].configuration != config) {
            xml_fail(xml, "class %s descends from class %s, which is in another config", child->id,
                     ancestor->id);
            return;
        }
        if (ancestor->component == child->component || others-- == 0) {
            xml_fail(xml, "the parents of class %s lead back to subpart %s", child->id,
                     all->components.at[ancestor->component].id);
            return;
        }
    }
}

static void tabulate_travel(xml_reader *xml, const problem_draft *draft) {
    instance *in = draft->in;
    const size_t side = (size_t)in->rooms.count;
    in->travel = LEHR_NEW(xml->context, int32_t, side * side);
    if (!xml_allocated(xml, in->travel != NULL)) {
        return;
    }
    for (int32_t i = 0; i < draft->journeys.count; i++) {
        journey way = draft->journeys.at[i];
        resolve(&draft->ids->rooms, &way.to);
        /* No two times of a day are further apart than this. */
        way.slots = way.slots < 2 * in->slot_count + 1 ? way.slots : 2 * in->slot_count + 1;
        in->travel[(size_t)way.from * side + (size_t)way.to] = way.slots;
        in->travel[(size_t)way.to * side + (size_t)way.from] = way.slots;
    }
}

void resolve_references(xml_reader *xml, problem_draft *draft) {
    instance *in = draft->in;
    const problem_ids *ids = draft->ids;
    check_defined(xml, &ids->rooms, "room");
    check_defined(xml, &ids->classes, "class");
    check_defined(xml, &ids->courses, "course");
    if (xml->status != LEHR_OK) {
        return;
    }
    for (int32_t i = 0; i < in->room_prices.count; i++) {
        resolve(&ids->rooms, &in->room_prices.at[i].value);
    }
    for (int32_t i = 0; i < in->members.count; i++) {
        resolve(&ids->classes, &in->members.at[i]);
    }
    for (int32_t i = 0; i < in->draft.enrolments.requests.count; i++) {
        resolve(&ids->courses, &in->draft.enrolments.requests.at[i].course);
    }
    for (int32_t c = 0; c < in->classes.count; c++) {
        resolve(&ids->classes, &section_of(in, c)->parent);
        sort_prices(in->time_prices.at, in->classes.at[c].times);
        sort_prices(in->room_prices.at, in->classes.at[c].rooms);
    }
    for (int32_t c = 0; c < in->classes.count; c++) {
        xml->line = in->classes.at[c].line;
        check_ancestors(xml, in, c);
    }
    tabulate_travel(xml, draft);
}
