#include "campus.h"

static bool read_lecturer(campus *university, const record *entry) {
    const int32_t index = resource_add(entry->table->load, university, LEHR_LECTURER,
                                       entry->fields[LECTURER_CODE], entry->fields[LECTURER_NAME]);
    if (index < 0) {
        return false;
    }
    lehr_resource *lecturer = &university->resources[index];
    const week *teaching = &university->week;
    loading *load = entry->table->load;
    const int32_t row = entry->row->number;
    GO_ON(load, row,
          field_windows(entry, LECTURER_PREFERRED_TIMES, teaching, &lecturer->preferred_times));
    GO_ON(load, row, field_windows(entry, LECTURER_UNAVAILABLE, teaching, &lecturer->unavailable));
    GO_ON(load, row, field_days(entry, LECTURER_RESEARCH_DAY, teaching, &lecturer->research_days));
    GO_ON(load, row,
          field_count(entry, LECTURER_TRANSIT_MINUTES, 0, DAY_MINUTES, &lecturer->transit_minutes));
    GO_ON(load, row,
          field_count(entry, LECTURER_MAX_DAILY_PERIODS, 0, DAY_MINUTES,
                      &lecturer->max_daily_periods));
    GO_ON(load, row,
          rooms_in_field(university, entry, LECTURER_PREFERRED_ROOMS, &lecturer->preferred_rooms));
    GO_ON(load, row, record_attributes(entry, (lehr_attributes){0}, &lecturer->attributes));
    return loading_ok(load);
}

/* Lecturers are the first resources, so the index of a code is that of its resource. */
bool lecturers_read(campus *university, const table *read) {
    const record **records = NULL;
    int32_t count = 0;
    bool ok = table_by_code(read, LECTURER_CODE, "lecturer", &university->lecturer_codes, &records,
                            &count);
    for (int32_t i = 0; ok && i < count; i++) {
        ok = read_lecturer(university, records[i]);
    }
    return ok;
}
