// A plugin in C++17. The descriptor macros rest on C's compound literals, so it fills in the
// structs itself. No exception may leave a callback.
#include <lehr/rules.h>

#include <algorithm>

namespace {

void judge(lehr_rule *rule, const lehr_schedule *day) noexcept {
    const lehr_meeting *first = day->meetings;
    const auto elsewhere = std::count_if(first, first + day->count, [&](const auto &meeting) {
        return meeting.room != first->room;
    });
    lehr_charge(rule, static_cast<double>(elsewhere), "does not stay in the day's first room");
}

constexpr auto definition = [] {
    lehr_resource_rule rule{};
    rule.size = sizeof rule;
    rule.of = LEHR_LECTURER;
    rule.judge = judge;
    return rule;
}();

constexpr auto stay_put = [] {
    lehr_constraint constraint{};
    constraint.size = sizeof constraint;
    constraint.name = "Stay Put";
    constraint.help = "Costs 1 for each class outside the room where its lecturer's day began";
    constraint.needs = LEHR_TIMETABLE;
    constraint.rung = LEHR_RESOURCE_RUNG;
    constraint.definition = &definition;
    constraint.weight = 1;
    return constraint;
}();

constexpr const lehr_constraint *constraints[] = {&stay_put, nullptr};

constexpr auto descriptor = [] {
    lehr_plugin plugin{};
    plugin.abi_major = LEHR_ABI_MAJOR;
    plugin.abi_minor = LEHR_ABI_MINOR;
    plugin.size = sizeof plugin;
    plugin.name = "cpp_rule";
    plugin.version = "1.0";
    plugin.help = "An example of a rule in C++";
    plugin.constraints = constraints;
    return plugin;
}();

} // namespace

LEHR_EXPORT const lehr_plugin lehr_plugin_descriptor = descriptor;
