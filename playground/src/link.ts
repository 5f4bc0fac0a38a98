/** The input as the fragment of an address. Links are kept for years: docs/playground.md fixes the format. */
import { INPUT_KEYS, type Input, type InputKey } from "./protocol.js";
import { isRing, uses } from "./rings.js";

const VERSION = "1";

/** Longer texts stall a browser's text boxes, and few programs pass such an address on. */
const LONGEST_LINK = 200_000;

/** The boxes that the ring does not use are left empty. */
export function inputOf(text: (key: InputKey) => string | null | undefined): Input {
  const ring = text("ring") ?? "";
  return Object.fromEntries(INPUT_KEYS.map((key) => [key, (uses(ring, key) && text(key)) || ""])) as Input;
}

/** Equal for equal inputs, of any length. */
export const keyOf = (input: Input): string => JSON.stringify(INPUT_KEYS.map((key) => input[key]));

/** The fragment for this input, or nothing if it would be too long to open. */
export function writeLink(input: Input): string | undefined {
  const given = INPUT_KEYS.filter((key) => input[key] !== "").map((key) => [key, input[key]]);
  const fragment = `#${new URLSearchParams([["v", VERSION], ...given])}`;
  return fragment.length <= LONGEST_LINK ? fragment : undefined;
}

export function readLink(fragment: string): { input: Input } | { refusal: string } {
  if (fragment.length > LONGEST_LINK) return { refusal: "This link is too long to open." };
  const pairs = new URLSearchParams(fragment.slice(1));
  if (!pairs.has("v")) return { refusal: "This link holds no input for the playground." };
  // As in a batch request, these keys need no `ring`.
  if (!pairs.get("ring") && pairs.get("function")) pairs.set("ring", "divisor");
  if (!pairs.get("ring") && pairs.get("numberField")) pairs.set("ring", "number");
  if (pairs.get("v") !== VERSION || !isRing(pairs.get("ring") ?? ""))
    return { refusal: "This link needs a newer version of the playground." };
  return { input: inputOf((key) => pairs.get(key)) };
}
