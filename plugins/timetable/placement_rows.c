/* Asks those of many placement rules that concern an event about its places. */
#include "placement.h"

lehr_status placement_index_rules(lehr_context *context, rule_list rules,
                                  rule_index indexes[READS_COUNT]) {
    lehr_status status = rules.at ? LEHR_OK : LEHR_NO_MEMORY;
    for (lehr_reads reads = 0; status == LEHR_OK && reads <= LEHR_ROOM_ONLY; reads++) {
        rule_list alike = {LEHR_NEW(context, rule_basis *, rules.count), 0};
        for (int32_t i = 0; alike.at && i < rules.count; i++) {
            if (placement_rule_at(rules, i)->reads == reads) {
                alike.at[alike.count++] = rules.at[i];
            }
        }
        status = rule_index_build(context, alike, &indexes[reads]);
    }
    return status;
}

void placement_clear_row(int64_t *row, lehr_indices values) {
    const size_t length = (size_t)(values.at[values.count - 1] - values.at[0]) + 1;
    memset(row + values.at[0], 0, length * sizeof *row);
}

static void add_to_row(const rule_index *rules, lehr_indices numbers, const double *factors,
                       int32_t event, lehr_value time, lehr_indices values, int64_t *row) {
    for (int32_t i = 0; i < numbers.count; i++) {
        const placement_rule *source = placement_rule_at(rules->rules, numbers.at[i]);
        const bool over_times = source->reads == LEHR_TIME_ONLY;
        lehr_rule rule = source->basis.blank;
        for (int32_t v = 0; v < values.count; v++) {
            const lehr_value value = values.at[v];
            const lehr_tally tally =
                placement_judge(source, &rule, event, over_times ? value : time, value);
            row[value] +=
                factors ? placement_cell(tally, factors[numbers.at[i]]) : tally.violations;
        }
    }
}

void placement_fill_row(const rule_index *rules, const double *factors, int32_t event,
                        lehr_value time, lehr_indices values, int64_t *row) {
    placement_clear_row(row, values);
    add_to_row(rules, rule_index_of_event(rules, event), factors, event, time, values, row);
    for (int32_t v = 0; rules->has_rooms && v < values.count; v++) {
        add_to_row(rules, rule_index_of_room(rules, values.at[v]), factors, event, time,
                   (lehr_indices){&values.at[v], 1}, row);
    }
}

bool placement_allowed(const rule_index *rules, int32_t event, lehr_value time, lehr_value room) {
    const rule_numbers found = rule_index_find(rules, event, room);
    for (int32_t i = 0; i < found.count; i++) {
        const placement_rule *source = placement_rule_at(rules->rules, rule_number_at(&found, i));
        lehr_rule rule = source->basis.blank;
        if (placement_judge(source, &rule, event, time, room).violations > 0) {
            return false;
        }
    }
    return true;
}
