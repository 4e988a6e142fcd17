import { result } from "./data.js";
import { showExplorer } from "./explorer.js";
import { listenToSearch } from "./find.js";
import { showRooms } from "./rooms.js";
import { showCosts, showViolations } from "./rules.js";
import { showRun } from "./run.js";
import { showContents, showMoves, showSummary } from "./summary.js";

showSummary();
showExplorer();
listenToSearch();
showViolations();
showCosts();
showRooms();
if (result.moves) {
  showMoves(result.moves);
}
if (result.operators) {
  showRun(/** @type {Search} */ (result));
}
showContents();
