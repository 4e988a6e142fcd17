/* The part of an .xlsx workbook that holds its styles. */
#ifndef SHEETS_XLSX_STYLES_H
#define SHEETS_XLSX_STYLES_H

#include "package.h"
#include "styles.h"

bool xlsx_styles_read(const package *file, const char *part, style_table *table);

/* For an element such as <strike/>, which is on unless its value says otherwise. */
bool xlsx_is_on(const char **attributes);
/* An attribute that is an index; 0 if it is absent or absurd. */
int32_t xlsx_index(const char **attributes, const char *name);

#endif
