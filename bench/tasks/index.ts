/** The sections whose tasks describe themselves. Those of growth have no rival but the TypeScript backend. */
import type { Tasks } from "../task.js";
import { CODE_GROWTH, CODE_TASKS } from "./codes.js";
import { classGroupGrowth, classGroupTasks } from "./class-groups.js";
import { functionFieldGrowth, functionFieldTasks } from "./function-fields.js";
import { multipleGrowth, multipleTasks } from "./multiples.js";
import { primaryGrowth, primaryTasks } from "./primary.js";
import { zetaGrowth, zetaTasks } from "./zeta.js";

export const RIVALLED = {
  "function-fields": functionFieldTasks(),
  multiples: multipleTasks(),
  "class-groups": classGroupTasks(),
  primary: primaryTasks(),
  zeta: zetaTasks(),
  codes: CODE_TASKS,
} satisfies Record<string, Tasks>;

export const GROWING = {
  scaling: functionFieldGrowth(),
  "multiples-growth": multipleGrowth(),
  "class-groups-growth": classGroupGrowth(),
  "primary-growth": primaryGrowth(),
  "zeta-growth": zetaGrowth(),
  "codes-growth": CODE_GROWTH,
} satisfies Record<string, Tasks>;

export const TASKS = { ...RIVALLED, ...GROWING };

export type TaskSection = keyof typeof TASKS;
