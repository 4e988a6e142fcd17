#include "menu.h"

#include "../rules/rules.h"

#include <lehr/signature.h>

#include <math.h>
#include <stdlib.h>

#define MAX_FITNESS 1e6

typedef struct menu_builder {
    lehr_context *context;
    menu *made;
    const lehr_placement_guide *guide; /* the placement rules of other plugins, or NULL */
    cost per_time, per_room;
    bool keeps_closures;
} menu_builder;

cost cost_of(double fitness) {
    return (cost)((fitness < MAX_FITNESS ? fitness : MAX_FITNESS) * COST_UNIT);
}

static bool is_hard(lehr_context *context, const lehr_constraint *rule) {
    const lehr_context *configured = rule_as_configured(context, rule);
    return configured && configured->hard;
}

static cost weight_of(lehr_context *context, const lehr_constraint *rule) {
    const lehr_context *configured = rule_as_configured(context, rule);
    return !configured ? 0 : cost_of(configured->hard ? INFINITY : configured->weight);
}

/* Rooms of one price come in another order for each class, lest all try the same one first. */
static int by_price(const void *first, const void *second) {
    const room_option *a = first;
    const room_option *b = second;
    return a->price != b->price ? compare_numbers(a->price, b->price)
                                : compare_numbers(a->shuffle, b->shuffle);
}

static bool list_rooms(const menu_builder *builder, int32_t c, class_menu *own) {
    const instance *in = builder->made->in;
    const lehr_indices allowed = builder->made->domains[lehr_room_variable(c)].values;
    room_option *rooms = LEHR_NEW(builder->context, room_option, allowed.count);
    if (!rooms) {
        return false;
    }
    for (int32_t i = 0; i < allowed.count; i++) {
        const lehr_value room = allowed.at[i];
        rooms[i].room = room;
        rooms[i].shuffle = (uint32_t)lehr_hash_pair(c, room);
        rooms[i].price =
            builder->per_room * penalty_of(in->room_offers.at, in->classes.at[c].rooms, room);
        if (builder->guide && room != LEHR_UNASSIGNED) {
            rooms[i].price += cost_of(builder->guide->room_costs[c][room]);
        }
    }
    qsort(rooms, (size_t)allowed.count, sizeof *rooms, by_price);
    own->rooms = rooms;
    own->room_count = allowed.count;
    return true;
}

static uint64_t times_in_room(const menu_builder *builder, int32_t c, const time_page *page,
                              lehr_value room, uint64_t times) {
    const lehr_placement_guide *guide = builder->guide;
    if (builder->keeps_closures) {
        times &= page_open(builder->made->in, page, room);
    }
    FOR_BITS(bit, guide && guide->allows ? times : 0) {
        times ^= (uint64_t)!guide->allows(guide, c, page->times[bit], room) << bit;
    }
    return times;
}

static bool list_times(const menu_builder *builder, int32_t c, class_menu *own) {
    const instance *in = builder->made->in;
    const range offers = in->classes.at[c].times;
    uint64_t *allowed =
        LEHR_NEW(builder->context, uint64_t, (int64_t)own->pages.count * (1 + own->room_count));
    cost *prices = LEHR_NEW(builder->context, cost, offers.count);
    if (!allowed || !prices) {
        return false;
    }
    uint64_t *open = allowed + own->pages.count;
    own->allowed = allowed;
    own->open = open;
    own->time_prices = prices;
    own->cheapest = COST_NEVER;
    for (int32_t p = 0; p < own->pages.count; p++) {
        const time_page *page = &own->pages.at[p];
        const uint64_t within = page_within(page, &builder->made->domains[lehr_time_variable(c)]);
        for (int32_t i = 0; i < own->room_count; i++) {
            *open = times_in_room(builder, c, page, own->rooms[i].room, within);
            allowed[p] |= *open++;
        }
        FOR_BITS(bit, within) {
            const int32_t i = p * PAGE_TIMES + (int32_t)bit;
            prices[i] = builder->per_time * in->time_offers.at[offers.first + i].penalty;
            prices[i] +=
                builder->guide ? cost_of(builder->guide->time_costs[c][page->times[bit]]) : 0;
            own->cheapest = prices[i] < own->cheapest ? prices[i] : own->cheapest;
        }
    }
    own->cheapest += own->rooms[0].price;
    return true;
}

static bool is_retimable(const menu *made, int32_t c) {
    return made->domains[lehr_time_variable(c)].values.count > 1;
}

static bool has_rooms(const menu *made, int32_t c) {
    return made->classes[c].room_count > 1;
}

static bool is_sectioned(const menu *made, int32_t c) {
    const instance *in = made->in;
    return made->has_alternative[c] && in->courses.at[in->classes.at[c].course].requests.count > 0;
}

static bool select_classes(const menu_builder *builder, bool (*belongs)(const menu *, int32_t),
                           lehr_indices *into) {
    const int32_t all = builder->made->in->classes.count;
    int32_t *classes = LEHR_NEW(builder->context, int32_t, all);
    *into = (lehr_indices){classes, 0};
    for (int32_t c = 0; classes && c < all; c++) {
        if (belongs(builder->made, c)) {
            classes[into->count++] = c;
        }
    }
    return classes != NULL;
}

static bool list_classes(const menu_builder *builder) {
    menu *made = builder->made;
    const instance *in = made->in;
    class_menu *classes = LEHR_NEW(builder->context, class_menu, in->classes.count);
    bool *has_alternative = LEHR_NEW(builder->context, bool, in->classes.count);
    if (!classes || !has_alternative) {
        return false;
    }
    made->classes = classes;
    made->has_alternative = has_alternative;
    for (int32_t c = 0; c < in->classes.count; c++) {
        const itc_class *own = &in->classes.at[c];
        classes[c].pages = in->pages_of[c];
        if (!list_rooms(builder, c, &classes[c]) || !list_times(builder, c, &classes[c])) {
            return false;
        }
        classes[c].movable = is_retimable(made, c) || has_rooms(made, c);
        has_alternative[c] = in->courses.at[own->course].configs.count > 1 ||
                             in->subparts.at[own->subpart].classes.count > 1;
    }
    return select_classes(builder, is_retimable, &made->retimable) &&
           select_classes(builder, has_rooms, &made->with_rooms) &&
           select_classes(builder, is_sectioned, &made->sectioned);
}

/* What leaves no choice comes first; then children, since a class settles its parents. */
static int32_t urgency_of(const instance *in, int32_t subpart) {
    const range classes = in->subparts.at[subpart].classes;
    int32_t depth = 0;
    for (int32_t c = classes.first; c != NONE; c = in->classes.at[c].parent) {
        depth++;
    }
    return classes.count == 1 ? INT32_MAX : depth;
}

static bool order_subparts(lehr_context *context, menu *made) {
    const instance *in = made->in;
    int32_t *order = LEHR_NEW(context, int32_t, in->subparts.count);
    for (int32_t p = 0; order && p < in->subparts.count; p++) {
        const int32_t first = in->configs.at[in->subparts.at[p].config].subparts.first;
        const int32_t urgency = urgency_of(in, p);
        int32_t place = p;
        for (; place > first && urgency_of(in, order[place - 1]) < urgency; place--) {
            order[place] = order[place - 1];
        }
        order[place] = p;
    }
    for (int32_t i = 0; i < in->courses.count; i++) {
        const int32_t count = in->courses.at[i].subparts.count;
        made->most_subparts = count > made->most_subparts ? count : made->most_subparts;
    }
    made->subpart_order = order;
    return order != NULL;
}

const menu *menu_build(lehr_context *context) {
    menu *made = LEHR_NEW(context, menu, 1);
    if (!made) {
        return NULL;
    }
    *made = (menu){.in = instance_of(context),
                   .domains = context->problem->domains,
                   .starts_from_given = context->problem->given != NULL,
                   .keeps_rooms_apart = is_hard(context, &room_clash),
                   .keeps_required = is_hard(context, &required_distributions),
                   .keeps_limits = is_hard(context, &class_limit),
                   .per_penalty = weight_of(context, &distribution_penalty),
                   .per_conflict = weight_of(context, &student_conflicts)};

    const menu_builder builder = {.context = context,
                                  .made = made,
                                  .guide = context->host->find(context, LEHR_PLACEMENT_GUIDE),
                                  .per_time = weight_of(context, &time_penalty),
                                  .per_room = weight_of(context, &room_penalty),
                                  .keeps_closures = is_hard(context, &room_unavailable)};
    return list_classes(&builder) && order_subparts(context, made) ? made : NULL;
}

cost menu_price(const menu *offers, int32_t c, lehr_value time, lehr_value room) {
    const class_menu *own = &offers->classes[c];
    const range times = offers->in->classes.at[c].times;
    for (int32_t i = 0; time != LEHR_UNASSIGNED && i < own->room_count; i++) {
        if (own->rooms[i].room == room) {
            const int32_t position = offer_of(offers->in->time_offers.at, times, time);
            return own->time_prices[position - times.first] + own->rooms[i].price;
        }
    }
    return 0;
}
