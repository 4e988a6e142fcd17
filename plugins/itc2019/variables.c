#include "model.h"

static bool lay_out_seats(lehr_context *context, instance *in) {
    int64_t variable = 2 * (int64_t)in->classes.count;
    for (int32_t s = 0; s < in->students.count; s++) {
        itc_student *student = &in->students.at[s];
        student->seats.first = (int32_t)variable;
        FOR_RANGE(r, student->requests) {
            itc_request *request = &in->requests.at[r];
            itc_course *course = &in->courses.at[request->course];
            request->first_seat = (int32_t)variable;
            request->rank = course->requests.count++;
            variable += course->subparts.count;
            if (variable > INT32_MAX / 2) {
                context->host->fail(context, LEHR_NO_MEMORY, "the problem has too many enrolments");
                return false;
            }
        }
        student->seats.count = (int32_t)variable - student->seats.first;
    }
    in->variable_count = (int32_t)variable;
    return true;
}

static bool index_requests(lehr_context *context, instance *in) {
    in->course_requests = LEHR_NEW(context, int32_t, in->requests.count);
    in->request_of = LEHR_NEW(context, int32_t, in->variable_count);
    if (!in->course_requests || !in->request_of) {
        return false;
    }
    for (int32_t i = 0, first = 0; i < in->courses.count; i++) {
        in->courses.at[i].requests.first = first;
        first += in->courses.at[i].requests.count;
    }
    for (int32_t r = 0; r < in->requests.count; r++) {
        const itc_request *request = &in->requests.at[r];
        in->course_requests[in->courses.at[request->course].requests.first + request->rank] = r;
        FOR_RANGE(seat, seats_of(in, request)) {
            in->request_of[seat] = r;
        }
    }
    return true;
}

/* Copies the values to `*space`, and moves that on. No offers leave only LEHR_UNASSIGNED. */
static lehr_domain offered(const offer *offers, range own, int32_t limit, lehr_value **space) {
    static const lehr_value nothing = LEHR_UNASSIGNED;
    const lehr_indices values = {*space, own.count};
    FOR_RANGE(i, own) {
        *(*space)++ = offers[i].value;
    }
    return (lehr_domain){.values = own.count ? values : (lehr_indices){&nothing, 1},
                         .limit = limit};
}

static bool declare_places(lehr_context *context, instance *in) {
    lehr_value *space =
        LEHR_NEW(context, lehr_value, in->time_offers.count + in->room_offers.count);
    for (int32_t c = 0; space && c < in->classes.count; c++) {
        const itc_class *own = &in->classes.at[c];
        in->domains[lehr_time_variable(c)] =
            offered(in->time_offers.at, own->times, in->time_count, &space);
        in->domains[lehr_room_variable(c)] =
            offered(in->room_offers.at, own->rooms, in->rooms.count, &space);
    }
    return space != NULL;
}

/* A seat may stay empty only where the student can take another config. */
static bool declare_seats(lehr_context *context, instance *in) {
    lehr_value *space = LEHR_NEW(context, lehr_value, in->classes.count + in->subparts.count);
    for (int32_t p = 0; space && p < in->subparts.count; p++) {
        const range classes = in->subparts.at[p].classes;
        const itc_course *course = &in->courses.at[in->classes.at[classes.first].course];
        const lehr_value *first = space;
        if (course->configs.count > 1) {
            *space++ = LEHR_UNASSIGNED;
        }
        FOR_RANGE(c, classes) {
            *space++ = c;
        }
        FOR_RANGE(i, course->requests) {
            const itc_request *request = &in->requests.at[in->course_requests[i]];
            in->domains[seat_for(in, request, classes.first)] = (lehr_domain){
                .values = {first, (int32_t)(space - first)}, .limit = in->classes.count};
        }
    }
    return space != NULL;
}

lehr_status declare_variables(lehr_context *context, instance *in, lehr_problem *problem) {
    if (!lay_out_seats(context, in) || !index_requests(context, in)) {
        return LEHR_NO_MEMORY;
    }
    int32_t *item_of = LEHR_NEW(context, int32_t, in->variable_count);
    in->domains = LEHR_NEW(context, lehr_domain, in->variable_count);
    if (!item_of || !in->domains || !declare_places(context, in) || !declare_seats(context, in)) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t variable = 0; variable < in->variable_count; variable++) {
        item_of[variable] = is_seat(in, variable) ? NONE : variable / 2;
    }
    problem->name = in->name;
    problem->variable_count = in->variable_count;
    problem->domains = in->domains;
    problem->item_count = in->classes.count;
    problem->item_of = item_of;
    return LEHR_OK;
}
