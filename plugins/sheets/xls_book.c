#include "xls_book.h"

#include <unicode/ucnv.h>

enum {
    RECORD_DATE_MODE = 0x22,
    RECORD_PASSWORD = 0x2f,
    RECORD_FONT = 0x31,
    RECORD_CODE_PAGE = 0x42,
    RECORD_SHEET = 0x85,
    RECORD_STYLE = 0xe0,
    RECORD_DIMENSIONS = 0x200,
    RECORD_FORMAT = 0x41e,
    EXCEL_5 = 0x500,
    EXCEL_97 = 0x600,
    FONT_IS_STRUCK = 8,
    OMITTED_FONT = 4, /* the fonts are numbered without it */
    STRING_IS_WIDE = 1,
    MAC_ROMAN = 10000
};

bool xls_next_record(const workbook *book, size_t *offset, xls_record *record) {
    const xls_contents *contents = book->contents;
    if (*offset + 4 > contents->size) {
        return false;
    }
    const uint8_t *at = book->stream + *offset;
    *record = (xls_record){read_u16(at), at + 4, read_u16(at + 2)};
    *offset += 4 + record->size;
    return *offset <= contents->size;
}

const char *xls_string(const workbook *book, const xls_record *record, size_t at,
                       size_t length_bytes) {
    const xls_contents *contents = book->contents;
    loading *load = book->load;
    const size_t start = at + length_bytes + contents->is_unicode;
    const uint8_t *data = record->data;
    const bool has_length = start <= record->size;
    const bool is_wide = has_length && contents->is_unicode && (data[start - 1] & STRING_IS_WIDE);
    const size_t length = !has_length ? 0 : length_bytes == 1 ? data[at] : read_u16(data + at);
    const size_t size = is_wide ? 2 * length : length;
    if (start + size > record->size) {
        xls_refuse_damaged(load, book->path, "a text is longer than its record");
        return "";
    }
    const char *encoding = is_wide                ? "UTF-16LE"
                           : contents->is_unicode ? "ISO-8859-1"
                           : contents->code_page == MAC_ROMAN
                               ? "macintosh"
                               : loading_format(load, "windows-%d", contents->code_page);
    char *text = NEW(load, char, 4 * length + 1);
    UErrorCode status = U_ZERO_ERROR;
    if (text) {
        ucnv_convert("UTF-8", encoding, text, (int32_t)(4 * length + 1), (const char *)data + start,
                     (int32_t)size, &status);
    }
    if (U_FAILURE(status)) {
        loading_fail(load, "%s: cannot convert from %s; save it as .xlsx", book->path, encoding);
    }
    return text && loading_ok(load) ? text_clean(load, text, strlen(text)) : "";
}

static void add_sheet(workbook *book, xls_contents *contents, const xls_record *record) {
    const char *name = xls_string(book, record, 6, 1);
    int32_t count = book->sheet_count;
    size_t *offset =
        loading_ok(book->load) ? APPEND(book->load, contents->sheet_offsets, count) : NULL;
    if (offset) {
        *offset = read_u32(record->data);
        const bool is_hidden = record->data[4] & 3U;
        const bool has_cells = record->data[5] == 0;
        workbook_add_sheet(book, name, has_cells && !is_hidden);
    }
}

static void read_global(workbook *book, xls_contents *contents, const xls_record *record) {
    loading *load = book->load;
    style_table *styles = &contents->styles;
    const uint16_t first = record->size >= 2 ? read_u16(record->data) : 0;
    const uint16_t second = record->size >= 4 ? read_u16(record->data + 2) : 0;
    switch (record->type) {
    case RECORD_PASSWORD:
        xls_refuse_password(load, book->path);
        break;
    case RECORD_CODE_PAGE:
        contents->code_page = first;
        break;
    case RECORD_DATE_MODE:
        styles->counts_from_1904 = first != 0;
        break;
    case RECORD_FONT:
        if (styles->font_count != OMITTED_FONT ||
            styles_add_font(load, book->path, styles, false)) {
            styles_add_font(load, book->path, styles, second & FONT_IS_STRUCK);
        }
        break;
    case RECORD_FORMAT:
        styles_add_format(load, book->path, styles, first,
                          xls_string(book, record, 2, contents->is_unicode ? 2 : 1));
        break;
    case RECORD_STYLE:
        styles_add(load, book->path, styles, second, first);
        break;
    case RECORD_SHEET:
        add_sheet(book, contents, record);
        break;
    default:
        break;
    }
}

/* FreeXL takes memory for every cell that any sheet declares. */
static bool check_dimensions(const workbook *book, const xls_contents *contents) {
    int64_t declared = 0;
    xls_record record;
    for (size_t offset = 0; xls_next_record(book, &offset, &record);) {
        if (record.type == RECORD_DIMENSIONS && record.size >= (contents->is_unicode ? 12U : 8U)) {
            declared += contents->is_unicode
                            ? (int64_t)read_u32(record.data + 4) * read_u16(record.data + 10)
                            : (int64_t)read_u16(record.data + 2) * read_u16(record.data + 6);
        }
        if (declared > MAX_CELLS) {
            return FAIL(book->load,
                        "%s: its sheets declare more than the limit of %d cells; save it as .xlsx",
                        book->path, MAX_CELLS);
        }
    }
    return true;
}

bool xls_open(workbook *book) {
    loading *load = book->load;
    xls_contents *contents = NEW(load, xls_contents, 1);
    book->stream = contents ? compound_file_read_workbook(load, book->path, &contents->size) : NULL;
    if (!book->stream) {
        return false;
    }
    book->contents = contents;
    book->read_sheet = xls_read_sheet;
    size_t offset = 0;
    xls_record record;
    const bool begins =
        xls_next_record(book, &offset, &record) && record.type == RECORD_BEGIN && record.size >= 2;
    const uint16_t version = begins ? read_u16(record.data) : 0;
    if (version != EXCEL_5 && version != EXCEL_97) {
        return xls_refuse_damaged(load, book->path, "it is not of Excel 5 to 2003");
    }
    contents->is_unicode = version == EXCEL_97;
    contents->code_page = 1252;
    while (loading_ok(load) && xls_next_record(book, &offset, &record)) {
        if (record.type == RECORD_END) {
            return check_dimensions(book, contents);
        }
        read_global(book, contents, &record);
    }
    return loading_ok(load) &&
           xls_refuse_damaged(load, book->path, "its list of sheets has no end");
}
