// Solves the preset `colouring` in the locale of the environment, and prints result.json.
#include <lehr/lehr.h>

#include <clocale>
#include <cstdio>
#include <memory>

int main() {
    std::setlocale(LC_NUMERIC, "");
    const std::unique_ptr<lehr_solver, decltype(&lehr_solver_free)> solver(lehr_solver_new(),
                                                                           lehr_solver_free);
    if (lehr_configure(solver.get(), "colouring") != LEHR_OK ||
        lehr_set(solver.get(), "move:Recolour", "weight", "2.5") != LEHR_OK ||
        lehr_solve(solver.get(), nullptr) != LEHR_OK) {
        std::fprintf(stderr, "%s\n", lehr_error(solver.get()));
        return 2;
    }
    std::printf("%.1f\n%s", 0.5, lehr_last_result(solver.get())->json);
}
