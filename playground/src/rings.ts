/** The values of the key `ring`, and the boxes that each one uses. */
import type { InputKey } from "./protocol.js";

const FIELD = ["field", "modulus", "generator", "variables"] as const;

const BOXES = new Map<string, readonly InputKey[]>([
  ["", [...FIELD, "curve", "ideal"]],
  ["maximal", [...FIELD, "curve", "ideal"]],
  ["infinite", [...FIELD, "curve", "ideal"]],
  ["divisor", [...FIELD, "curve", "function"]],
  ["polynomial", [...FIELD, "ideal"]],
  ["system", [...FIELD, "ideal"]],
  ["number", ["numberField", "variables", "ideal"]],
]);

export const isRing = (ring: string): boolean => BOXES.has(ring);

export const uses = (ring: string, key: InputKey): boolean =>
  key === "ring" || !!BOXES.get(ring)?.includes(key);
