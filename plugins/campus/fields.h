/* A record's fields as values. Each refuses what it cannot read, naming the cell. An empty field
 * leaves the value as it was. */
#ifndef CAMPUS_FIELDS_H
#define CAMPUS_FIELDS_H

#include "plugins/sheets/answers.h"
#include "plugins/sheets/names.h"
#include "read/table.h"
#include "week.h"

/* Required, and no longer than MAX_CODE_BYTES. */
bool field_code(const record *entry, int32_t role, const char **code);
bool field_count(const record *entry, int32_t role, int32_t least, int32_t most, int32_t *count);
bool field_flag(const record *entry, int32_t role, bool *flag);
bool field_clock(const record *entry, int32_t role, const week *teaching, int32_t *minutes);
bool field_days(const record *entry, int32_t role, const week *teaching, uint32_t *days);
bool field_windows(const record *entry, int32_t role, const week *teaching, lehr_times *windows);
/* Warns if the days that were just read from the field were in another language than the week's. */
void field_note_language(const record *entry, int32_t role, const week *teaching);
/* A field that several columns make up, as their cells; or else the whole of it as one. */
int32_t field_cells(const record *entry, int32_t role, const char **cells, int32_t most);
bool field_refuse_choices(const record *entry, int32_t role);

/* Makes `windows` a list that has `more` too. The old list stays as it is. */
bool windows_add(loading *load, lehr_times *windows, lehr_times more);

/* Is given each item of a list of codes, with its index or a negative one. */
typedef bool (*code_visitor)(void *data, const record *entry, int32_t role, const char *code,
                             int32_t index);
bool field_codes(const record *entry, int32_t role, const codes *known, code_visitor visit,
                 void *data);

void field_warn_defined_twice(const record *earlier, const record *entry, int32_t role,
                              const char *what);
/* For a table of codes: the records in force, in the order in which their codes first appear. Of
 * two with one code the later counts, with a warning. */
bool table_by_code(const table *read, int32_t role, const char *what, codes *known,
                   const record ***records, int32_t *count);

#endif
