#include "board.h"

static lehr_status prepare(lehr_context *context, void **shared) {
    *shared = (void *)menu_build(context);
    return *shared ? LEHR_OK : LEHR_NO_MEMORY;
}

/* Each room's day has space for every class that could be there. */
static bool open_rooms(lehr_context *context, board *table) {
    const instance *in = table->in;
    table->room_days = LEHR_NEW(context, range, (int64_t)in->rooms.count * in->day_count);
    table->probes = LEHR_NEW(context, uint64_t, (int64_t)in->rooms.count * in->day_count);
    if (!table->room_days || !table->probes) {
        return false;
    }
    size_t total = 0;
    for (int32_t c = 0; c < in->classes.count; c++) {
        uint32_t days = 0;
        FOR_RANGE(i, in->classes.at[c].times) {
            days |= in->times[in->time_offers.at[i].value].days;
        }
        FOR_RANGE(i, in->classes.at[c].rooms) {
            FOR_BITS(day, days) {
                table->room_days[in->room_offers.at[i].value * in->day_count + (int32_t)day]
                    .count++;
                total++;
            }
        }
    }
    ranges_lay_out(table->room_days, in->rooms.count * in->day_count);
    table->bookings = LEHR_NEW(context, booking, total);
    return table->bookings != NULL;
}

static size_t roster_words(const instance *in, int32_t c) {
    return lehr_words_for(in->courses.at[in->classes.at[c].course].requests.count);
}

static bool open_rosters(lehr_context *context, board *table) {
    const instance *in = table->in;
    size_t total = 0;
    for (int32_t c = 0; c < in->classes.count; c++) {
        total += roster_words(in, c);
    }
    uint64_t *words = LEHR_NEW(context, uint64_t, total);
    table->rosters = LEHR_NEW(context, uint64_t *, in->classes.count);
    table->sizes = LEHR_NEW(context, int32_t, in->classes.count);
    if (!words || !table->rosters || !table->sizes) {
        return false;
    }
    for (int32_t c = 0; c < in->classes.count; c++) {
        table->rosters[c] = words;
        words += roster_words(in, c);
    }
    return true;
}

static lehr_status create(lehr_context *context, void **self) {
    board *table = LEHR_NEW(context, board, 1);
    if (!table) {
        return LEHR_NO_MEMORY;
    }
    *self = table;
    table->offers = context->shared;
    const instance *in = table->in = table->offers->in;
    table->values = LEHR_NEW(context, lehr_value, in->variable_count);
    table->prices = LEHR_NEW(context, cost, in->classes.count);
    table->touched_classes = LEHR_NEW(context, int32_t, in->classes.count);
    table->touched_seats = LEHR_NEW(context, int32_t, in->variable_count);
    if (!table->values || !table->prices || !table->touched_classes || !table->touched_seats ||
        !marks_open(context, &table->touched, in->variable_count) || !open_rooms(context, table) ||
        !open_rosters(context, table)) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t variable = 0; variable < in->variable_count; variable++) {
        table->values[variable] = LEHR_UNASSIGNED;
    }
    return LEHR_OK;
}

LEHR_INLINE void put_class(board *table, int32_t c, lehr_value time, lehr_value room) {
    const instance *in = table->in;
    const lehr_value left = lehr_room_of(table->values, c);
    FOR_BITS(day, left == LEHR_UNASSIGNED ? 0 : time_of(in, table->values, c)->days) {
        range *list = &table->room_days[left * in->day_count + (int32_t)day];
        int32_t own = 0;
        uint64_t probes = 0;
        FOR_RANGE(i, *list) {
            const bool is_own = table->bookings[i].holder == c;
            own = is_own ? i : own;
            probes |= is_own ? 0 : table->bookings[i].probes;
        }
        table->bookings[own] = table->bookings[list->first + --list->count];
        table->probes[left * in->day_count + (int32_t)day] = probes;
    }
    const itc_time *when = &in->times[time];
    FOR_BITS(day, room == LEHR_UNASSIGNED ? 0 : when->days) {
        range *list = &table->room_days[room * in->day_count + (int32_t)day];
        table->bookings[list->first + list->count++] =
            (booking){when->weeks, when->probes, when->start, when->end, c};
        table->probes[room * in->day_count + (int32_t)day] |= when->probes;
    }
    table->values[lehr_time_variable(c)] = time;
    table->values[lehr_room_variable(c)] = room;
}

LEHR_INLINE void put_seat(board *table, int32_t seat, lehr_value c) {
    const lehr_value left = table->values[seat];
    const int32_t rank = request_of(table->in, seat)->rank;
    if (left != LEHR_UNASSIGNED) {
        table->sizes[left]--;
        lehr_bit_clear(table->rosters[left], rank);
    }
    if (c != LEHR_UNASSIGNED) {
        table->sizes[c]++;
        lehr_bit_set(table->rosters[c], rank);
    }
    table->values[seat] = c;
}

static void settle_class(board *table, const lehr_value *values, int32_t c) {
    put_class(table, c, lehr_time_of(values, c), lehr_room_of(values, c));
    table->prices[c] =
        menu_price(table->offers, c, lehr_time_of(values, c), lehr_room_of(values, c));
}

static void forget_touches(board *table) {
    table->touched_class_count = table->touched_seat_count = 0;
    marks_clear(&table->touched);
}

void board_reset(void *self, const lehr_value *values) {
    board *table = self;
    for (int32_t c = 0; c < table->in->classes.count; c++) {
        settle_class(table, values, c);
    }
    for (int32_t seat = 2 * table->in->classes.count; seat < table->in->variable_count; seat++) {
        put_seat(table, seat, values[seat]);
    }
    forget_touches(table);
}

static void commit(void *self, const lehr_move *move) {
    board *table = self;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t c = lehr_moved_event(move, i, table->in->classes.count);
        if (c != NONE) {
            settle_class(table, move->after, c);
        } else if (is_seat(table->in, move->changes[i].variable)) {
            put_seat(table, move->changes[i].variable, move->changes[i].to);
        }
    }
}

void board_place(board *table, int32_t c, lehr_value time, lehr_value room) {
    if (marks_add(&table->touched, lehr_time_variable(c))) {
        table->touched_classes[table->touched_class_count++] = c;
    }
    put_class(table, c, time, room);
}

void board_seat(board *table, int32_t seat, lehr_value c) {
    if (marks_add(&table->touched, seat)) {
        table->touched_seats[table->touched_seat_count++] = seat;
    }
    put_seat(table, seat, c);
}

void board_propose(const board *table, lehr_move *move) {
    for (int32_t i = 0; i < table->touched_class_count; i++) {
        const int32_t c = table->touched_classes[i];
        lehr_move_place(move, c, lehr_time_of(table->values, c), lehr_room_of(table->values, c));
    }
    for (int32_t i = 0; i < table->touched_seat_count; i++) {
        lehr_move_set(move, table->touched_seats[i], table->values[table->touched_seats[i]]);
    }
}

void board_restore(board *table, const lehr_value *values) {
    for (int32_t i = 0; i < table->touched_class_count; i++) {
        const int32_t c = table->touched_classes[i];
        put_class(table, c, lehr_time_of(values, c), lehr_room_of(values, c));
    }
    for (int32_t i = 0; i < table->touched_seat_count; i++) {
        put_seat(table, table->touched_seats[i], values[table->touched_seats[i]]);
    }
    forget_touches(table);
}

int32_t board_holders(const board *table, const itc_time *time, lehr_value room, int32_t *holders) {
    int32_t count = 0;
    FOR_BITS(day, room == LEHR_UNASSIGNED ? 0 : time->days) {
        FOR_RANGE(i, board_day(table, room, day)) {
            const booking *booked = &table->bookings[i];
            if (booking_overlaps(booked, time) && booking_is_first(table, booked, time, day)) {
                holders[count++] = booked->holder;
            }
        }
    }
    return count;
}

const lehr_index board_index = {.size = sizeof(lehr_index),
                                .name = ITC_BOARD,
                                .prepare = prepare,
                                .create = create,
                                .reset = board_reset,
                                .commit = commit};
