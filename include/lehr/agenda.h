/* For exporters: a timetable as each cohort, lecturer and room sees it. All memory belongs to the
 * context; NULL and bad statuses mean that it ran out, which is already recorded. */
#ifndef LEHR_AGENDA_H
#define LEHR_AGENDA_H

#include <lehr/timetable_text.h>

typedef struct lehr_agenda {
    const char *id, *name;
    lehr_indices events; /* those without a time too */
} lehr_agenda;

typedef struct lehr_agendas {
    const lehr_agenda *at;
    int32_t count;
} lehr_agendas;

static inline lehr_status lehr_room_agendas(lehr_context *context, const lehr_value *values,
                                            lehr_agendas *agendas) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    lehr_agenda *rooms = LEHR_NEW(context, lehr_agenda, timetable->room_count + 1);
    int32_t *events = LEHR_NEW(context, int32_t, timetable->event_count + 1);
    int32_t *next = LEHR_NEW(context, int32_t, timetable->room_count + 1);
    if (!rooms || !events || !next) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        if (lehr_room_of(values, event) != LEHR_UNASSIGNED) {
            rooms[lehr_room_of(values, event)].events.count++;
        }
    }
    for (int32_t room = 0; room < timetable->room_count; room++) {
        rooms[room].id = timetable->rooms[room].id;
        rooms[room].name = timetable->rooms[room].name;
        rooms[room].events.at = events + next[room];
        next[room + 1] = next[room] + rooms[room].events.count;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        if (lehr_room_of(values, event) != LEHR_UNASSIGNED) {
            events[next[lehr_room_of(values, event)]++] = event;
        }
    }
    agendas->at = rooms;
    agendas->count = timetable->room_count;
    return LEHR_OK;
}

/* An agenda for each room, or each resource of one kind, in the timetable's order. */
static inline lehr_status lehr_agendas_of(lehr_context *context, const lehr_value *values,
                                          lehr_kind kind, lehr_agendas *agendas) {
    if (kind == LEHR_ROOM) {
        return lehr_room_agendas(context, values, agendas);
    }
    const lehr_timetable *timetable = lehr_timetable_of(context);
    lehr_agenda *found = LEHR_NEW(context, lehr_agenda, timetable->resource_count + 1);
    if (!found) {
        return LEHR_NO_MEMORY;
    }
    agendas->at = found;
    agendas->count = 0;
    for (int32_t i = 0; i < timetable->resource_count; i++) {
        const lehr_resource *resource = &timetable->resources[i];
        if (resource->kind == kind) {
            lehr_agenda *agenda = &found[agendas->count++];
            agenda->id = resource->id;
            agenda->name = resource->name;
            agenda->events = resource->events;
        }
    }
    return LEHR_OK;
}

/* "L004 (Lecturer 4)", or the id alone if the name adds nothing. */
static inline const char *lehr_label_text(lehr_context *context, const char *id, const char *name) {
    const bool adds = name[0] && strcmp(id, name) != 0;
    return adds ? context->host->format(context, "%s (%s)", id, name) : id;
}

/* "L004, L027": an event's resources of one kind, however many, by id or else by name. */
static inline const char *lehr_resources_text(lehr_context *context,
                                              const lehr_timetable *timetable,
                                              const lehr_event *event, lehr_kind kind,
                                              bool by_name) {
    const char *list = "";
    for (int32_t i = 0; list && i < event->resources.count; i++) {
        const lehr_resource *resource = &timetable->resources[event->resources.at[i]];
        if (resource->kind == kind) {
            const char *word = by_name && resource->name[0] ? resource->name : resource->id;
            list = list[0] ? context->host->format(context, "%s, %s", list, word) : word;
        }
    }
    return list;
}

/* What people call an event: its name, or failing that its code or its id. */
static inline const char *lehr_title_text(const lehr_event *event) {
    if (event->name[0]) {
        return event->name;
    }
    return event->code[0] ? event->code : event->id;
}

#endif
