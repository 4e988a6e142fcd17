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
    return compare_numbers(((const offer *)a)->value, ((const offer *)b)->value);
}

static void sort_offers(offer *offers, range own) {
    if (own.count > 1) {
        qsort(offers + own.first, (size_t)own.count, sizeof *offers, by_value);
    }
}

/* A student must be able to take a class together with its parent, its parent's parent and so on.
 */
static void check_ancestors(xml_reader *xml, const instance *in, int32_t c) {
    const itc_class *child = &in->classes.at[c];
    const int32_t config = in->subparts.at[child->subpart].config;
    int32_t others = in->configs.at[config].subparts.count - 1;
    for (int32_t up = child->parent; up != NONE; up = in->classes.at[up].parent) {
        const itc_class *ancestor = &in->classes.at[up];
        if (in->subparts.at[ancestor->subpart].config != config) {
            xml_fail(xml, "class %s descends from class %s, which is in another config", child->id,
                     ancestor->id);
            return;
        }
        if (ancestor->subpart == child->subpart || others-- == 0) {
            xml_fail(xml, "the parents of class %s lead back to subpart %s", child->id,
                     in->subparts.at[ancestor->subpart].id);
            return;
        }
    }
}

static void tabulate_travel(xml_reader *xml, const problem_draft *draft) {
    instance *in = draft->in;
    const size_t side = (size_t)in->rooms.count + 1;
    in->travel = LEHR_NEW(xml->context, int16_t, side * side);
    in->reach = LEHR_NEW(xml->context, int16_t, side);
    if (!xml_allocated(xml, in->travel && in->reach)) {
        return;
    }
    for (int32_t i = 0; i < draft->journeys.count; i++) {
        journey way = draft->journeys.at[i];
        resolve(&draft->ids->rooms, &way.to);
        /* No two times of a day are further apart than this. */
        way.slots = way.slots < 2 * in->slot_count + 1 ? way.slots : 2 * in->slot_count + 1;
        const size_t ends[] = {(size_t)way.from + 1, (size_t)way.to + 1};
        for (size_t end = 0; end < 2; end++) {
            in->travel[ends[end] * side + ends[1 - end]] = (int16_t)way.slots;
            if (way.slots > in->reach[ends[end]]) {
                in->reach[ends[end]] = (int16_t)way.slots;
            }
        }
        in->longest_travel = way.slots > in->longest_travel ? way.slots : in->longest_travel;
    }
    in->reach++;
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
    for (int32_t i = 0; i < in->room_offers.count; i++) {
        resolve(&ids->rooms, &in->room_offers.at[i].value);
    }
    for (int32_t i = 0; i < in->members.count; i++) {
        resolve(&ids->classes, &in->members.at[i]);
    }
    for (int32_t i = 0; i < in->requests.count; i++) {
        resolve(&ids->courses, &in->requests.at[i].course);
    }
    for (int32_t c = 0; c < in->classes.count; c++) {
        resolve(&ids->classes, &in->classes.at[c].parent);
        sort_offers(in->time_offers.at, in->classes.at[c].times);
        sort_offers(in->room_offers.at, in->classes.at[c].rooms);
    }
    for (int32_t c = 0; c < in->classes.count; c++) {
        xml->line = draft->class_lines.at[c];
        check_ancestors(xml, in, c);
    }
    tabulate_travel(xml, draft);
}
