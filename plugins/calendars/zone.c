#include "zone.h"

#include "text.h"

#include <string.h>

enum { DAY_MINUTES = 24 * 60, MARGIN_DAYS = 2 };

icaltimezone *zone_find(const char *name) {
    /* libical takes the name for a path under its folder of zones. */
    static const char allowed[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789/_+-";
    if (name[strspn(name, allowed)] != '\0' || name[0] == '/') {
        return NULL;
    }
    icaltimezone *zone = icaltimezone_get_builtin_timezone(name);
    const bool usable =
        zone == icaltimezone_get_utc_timezone() || (zone && icaltimezone_get_component(zone));
    return usable ? zone : NULL;
}

const char *zone_nearest(lehr_context *context, const char *name) {
    icalarray *zones = icaltimezone_get_builtin_timezones();
    const char *nearest = "UTC";
    int32_t least = context->host->name_distance(name, nearest);
    for (size_t i = 0; zones && i < zones->num_elements; i++) {
        const char *location = icaltimezone_get_location(icalarray_element_at(zones, i));
        const char *city = strrchr(location, '/');
        const int32_t distance =
            context->host->name_distance(name, city && !strchr(name, '/') ? city + 1 : location);
        if (distance < least) {
            least = distance;
            nearest = location;
        }
    }
    return nearest;
}

typedef struct offset {
    int seconds;
    int is_daylight;
} offset;

static offset offset_at(const term *dates, date day, int32_t utc_minutes) {
    icaltimetype moment = clock_time(day, utc_minutes);
    offset found = {0};
    found.seconds =
        icaltimezone_get_utc_offset_of_utc_time(dates->zone, &moment, &found.is_daylight);
    return found;
}

/* The first minute of a day, in UTC, at which the offset is no longer `before`. */
static int32_t minute_of_change(const term *dates, date day, offset before) {
    int32_t unchanged = 0;
    int32_t changed = DAY_MINUTES;
    while (changed - unchanged > 1) {
        const int32_t middle = (unchanged + changed) / 2;
        if (offset_at(dates, day, middle).seconds == before.seconds) {
            unchanged = middle;
        } else {
            changed = middle;
        }
    }
    return changed;
}

static bool add_observance(icalcomponent *zone, icaltimetype start, offset from, offset to) {
    icalcomponent *part =
        icalcomponent_new(to.is_daylight ? ICAL_XDAYLIGHT_COMPONENT : ICAL_XSTANDARD_COMPONENT);
    if (!part) {
        return false;
    }
    icalcomponent_add_component(zone, part);
    return add_property(part, icalproperty_new_dtstart(start)) &&
           add_property(part, icalproperty_new_tzoffsetfrom(from.seconds)) &&
           add_property(part, icalproperty_new_tzoffsetto(to.seconds));
}

icalcomponent *zone_for_term(const term *dates) {
    /* From a year before, so that a summer term has its standard time too, as some readers need. */
    date day = dates->first - 366;
    offset now = offset_at(dates, day, 0);
    icalcomponent *zone = icalcomponent_new_vtimezone();
    bool whole = zone && add_property(zone, icalproperty_new_tzid(dates->zone_name)) &&
                 add_observance(zone, clock_time(day, 0), now, now);
    for (; whole && day <= dates->last + MARGIN_DAYS; day++) {
        const offset next = offset_at(dates, day + 1, 0);
        if (next.seconds != now.seconds) {
            const int32_t local_minute = minute_of_change(dates, day, now) + now.seconds / 60;
            whole = add_observance(zone, clock_time(day, local_minute), now, next);
        }
        now = next;
    }
    return kept_if(whole, zone);
}
