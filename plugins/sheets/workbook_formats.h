/* What the readers of the three workbook formats have in common. */
#ifndef SHEETS_WORKBOOK_FORMATS_H
#define SHEETS_WORKBOOK_FORMATS_H

#include "package.h"
#include "workbook.h"

typedef struct sheet_entry {
    const char *name;
    bool is_shown;
} sheet_entry;

struct workbook {
    loading *load;
    const char *path;
    package file;    /* of .xlsx and .ods */
    uint8_t *stream; /* of .xls; freed on closing */
    sheet_entry *sheets;
    int32_t sheet_count;
    const void *contents; /* the format's own */
    bool (*read_sheet)(const workbook *book, int32_t sheet, grid *cells);
};

/* Each lists the sheets, and sets `contents` and `read_sheet`. */
bool xlsx_open(workbook *book);
bool ods_open(workbook *book);
bool xls_open(workbook *book);

bool workbook_add_sheet(workbook *book, const char *name, bool is_shown);
/* For a zip file that holds something else. Gives false. */
bool workbook_refuse_zip(const workbook *book);

#endif
