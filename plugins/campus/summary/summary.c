#include "summary.h"

#include "../rules/constraints.h"

/* The least and the most of some numbers. */
typedef struct spread {
    int32_t count, least, most;
} spread;

static void spread_add(spread *numbers, int32_t number) {
    numbers->least = numbers->count == 0 || number < numbers->least ? number : numbers->least;
    numbers->most = numbers->count == 0 || number > numbers->most ? number : numbers->most;
    numbers->count++;
}

/* "50 to 100", or "50" */
static lehr_phrase spread_text(spread numbers) {
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "%d", numbers.least);
    if (numbers.most > numbers.least) {
        lehr_phrase_add(&phrase, " to %d", numbers.most);
    }
    return phrase;
}

/* "12.5 hours", with a point in any locale. */
static lehr_phrase hours_text(double minutes) {
    const long long tenths = (long long)(minutes / 6 + 0.5);
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "%lld", tenths / 10);
    if (tenths % 10 != 0) {
        lehr_phrase_add(&phrase, ".%lld", tenths % 10);
    }
    lehr_phrase_add(&phrase, " hour%s", tenths == 10 ? "" : "s");
    return phrase;
}

typedef struct teaching {
    int32_t meetings, minutes; /* the length of each */
    double weekly_minutes;     /* of all, in an average week */
} teaching;

/* Where an event has a choice of patterns or weeks, by the first. */
static teaching teaching_of(const campus *university, int32_t event) {
    const event_detail *detail = &university->details[event];
    const lehr_timetable *timetable = &university->draft.timetable;
    if (detail->room_rank > 0) {
        return (teaching){0};
    }
    if (detail->times.count == 0) {
        return (teaching){1, detail->minutes, detail->minutes};
    }
    const lehr_time *time = &timetable->times[detail->times.at[0]];
    const int32_t days = lehr_bit_count(time->days);
    const int32_t minutes = time->end - time->start - time->pause;
    const int32_t weeks = lehr_bit_count(time->weeks);
    const double share = weeks < timetable->week_count ? (double)weeks / timetable->week_count : 1;
    return (teaching){days, minutes, share * days * minutes};
}

static void sum_up_classes(lehr_context *context, const campus *university) {
    int32_t meetings = 0;
    double minutes = 0;
    spread lengths = {0};
    for (int32_t event = 0; event < university->event_count; event++) {
        const teaching own = teaching_of(university, event);
        meetings += own.meetings;
        minutes += own.weekly_minutes;
        if (own.meetings > 0) {
            spread_add(&lengths, own.minutes);
        }
    }
    context->host->log(context, LEHR_LOG_INFO, "%d class%s: %d meeting%s of %s minutes, %s %s week",
                       university->class_count, university->class_count == 1 ? "" : "es", meetings,
                       plural(meetings), spread_text(lengths).text, hours_text(minutes).text,
                       university->week.week_count > 1 ? "in an average" : "a");
}

static void add_if_any(log_list *list, int32_t count, const char *what) {
    if (count > 0) {
        log_list_add(list, "%d %s", count, what);
    }
}

/* What classes lack is what keeps rules from seeing them. */
static void sum_up_gaps(lehr_context *context, const campus *university) {
    spread sizes = {0};
    int32_t without_lecturer = 0;
    int32_t without_cohort = 0;
    int32_t online = 0;
    int32_t in_labs = 0;
    for (int32_t i = 0; i < university->class_count; i++) {
        const class_row *class = &university->classes[i];
        if (class->model.students > 0) {
            spread_add(&sizes, class->model.students);
        }
        without_lecturer += class->lecturers.count == 0;
        without_cohort += class->cohorts.count == 0;
        online += class->online;
        in_labs += class->model.needs_lab;
    }
    log_list list = log_list_start(context, " ");
    if (sizes.count > 0) {
        log_list_add(&list, "%d with %s students", sizes.count, spread_text(sizes).text);
    }
    add_if_any(&list, university->class_count - sizes.count, "without a number of students");
    add_if_any(&list, without_lecturer, "without a lecturer");
    add_if_any(&list, without_cohort, "without a cohort");
    add_if_any(&list, online, "without need of a room");
    add_if_any(&list, in_labs, "in need of a lab");
    log_list_end(&list);
}

static void sum_up_rooms(lehr_context *context, const campus *university) {
    spread seats = {0};
    for (int32_t room = 0; room < university->real_room_count; room++) {
        spread_add(&seats, university->rooms[room].capacity);
    }
    lehr_phrase sizes = {{0}};
    if (seats.most > 0 && university->tables[ROOMS].cells) {
        lehr_phrase_add(&sizes, " with %s seats", spread_text(seats).text);
    }
    context->host->log(context, LEHR_LOG_INFO, "%d room%s%s", seats.count, plural(seats.count),
                       sizes.text);
}

/* The busiest shows a word such as "Staff" that was taken for a name. */
static void sum_up_resources(lehr_context *context, const campus *university, lehr_kind kind) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const char *busiest = NULL;
    double most = 0;
    int32_t count = 0;
    for (int32_t i = 0; i < timetable->resource_count; i++) {
        const lehr_resource *resource = &timetable->resources[i];
        double minutes = 0;
        for (int32_t k = 0; resource->kind == kind && k < resource->events.count; k++) {
            minutes += teaching_of(university, resource->events.at[k]).weekly_minutes;
        }
        count += resource->kind == kind;
        busiest = minutes > most ? resource->id : busiest;
        most = minutes > most ? minutes : most;
    }
    lehr_phrase remark = {{0}};
    if (busiest) {
        lehr_phrase_add(&remark, "; the busiest is '%s', with %s a week",
                        text_excerpt(busiest).text, hours_text(most).text);
    }
    context->host->log(context, LEHR_LOG_INFO, "%d %s%s%s", count, lehr_kind_text(kind),
                       plural(count), remark.text);
}

static void sum_up_week(lehr_context *context, const campus *university) {
    const lehr_timetable *timetable = &university->draft.timetable;
    const lehr_indices starts = timetable->starts;
    log_list list = log_list_start(context, "The week:");
    for (int32_t day = 0; day < university->week.teaching_days; day++) {
        log_list_add(&list, "%s", timetable->days[day].name);
    }
    log_list_end(&list);
    list = log_list_start(context, " ");
    log_list_add(&list, "%d start%s from %s to %s", starts.count, plural(starts.count),
                 lehr_clock_text(starts.at[0]).text,
                 lehr_clock_text(starts.at[starts.count - 1]).text);
    log_list_add(&list, "periods of %d minutes", timetable->period_minutes);
    if (timetable->week_count > 1) {
        log_list_add(&list, "a term of %d weeks", timetable->week_count);
    }
    log_list_end(&list);
}

void campus_check(lehr_context *context, lehr_report *report) {
    const campus *university = context->shared;
    summary_of_tables(context, university);
    sum_up_classes(context, university);
    sum_up_gaps(context, university);
    sum_up_rooms(context, university);
    sum_up_resources(context, university, LEHR_LECTURER);
    sum_up_resources(context, university, LEHR_COHORT);
    if (university->enrolled_count > 0) {
        context->host->log(context, LEHR_LOG_INFO, "%d enrolled student%s",
                           university->enrolled_count, plural(university->enrolled_count));
    }
    sum_up_week(context, university);
    combined_capacity_check(context, report);
}
