#include "friday.h"

static bool is_at_risk(const friday *week, int32_t event) {
    const lehr_indices times = week->domains[lehr_time_variable(event)].values;
    int32_t hindering = 0;
    for (int32_t i = 0; i < times.count; i++) {
        hindering += week->hinders[times.at[i]];
    }
    return hindering > 0 && hindering < times.count;
}

lehr_status friday_prepare(lehr_context *context, void **shared) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    friday *week = *shared = LEHR_NEW(context, friday, 1);
    bool *is_friday = LEHR_NEW(context, bool, timetable->time_count + 1);
    bool *hinders = LEHR_NEW(context, bool, timetable->time_count + 1);
    int32_t *at_risk = LEHR_NEW(context, int32_t, timetable->event_count);
    if (!week || !is_friday || !hinders || !at_risk) {
        return LEHR_NO_MEMORY;
    }
    *week =
        (friday){timetable, context->problem->domains, is_friday + 1, hinders + 1, {at_risk, 0}};
    for (int32_t i = 0; i < timetable->time_count; i++) {
        const lehr_time *time = &timetable->times[i];
        week->is_friday[i] = is_on(timetable, time, &context->plugin_options[PRAYER_DAY]);
        week->hinders[i] = hinders_prayer(timetable, time, context->plugin_options);
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        if (is_at_risk(week, event)) {
            at_risk[week->at_risk.count++] = event;
        }
    }
    return LEHR_OK;
}

int32_t friday_offender(const friday *week, const lehr_value *values, int32_t first) {
    for (int32_t i = 0; i < week->at_risk.count; i++) {
        const int32_t event = week->at_risk.at[(first + i) % week->at_risk.count];
        if (week->hinders[lehr_time_of(values, event)]) {
            return event;
        }
    }
    return -1;
}
