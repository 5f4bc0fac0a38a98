import { inputOf } from "./link.js";
import { INPUT_KEYS, type Fault, type Input, type InputKey } from "./protocol.js";
import { uses } from "./rings.js";
import { byId } from "./view/dom.js";
import { faultView } from "./view/fault.js";

const control = (key: InputKey): HTMLInputElement | HTMLTextAreaElement => byId(key);
const options = byId<HTMLDetailsElement>("options");

const IDEAL_LABELS = new Map([
  ["polynomial", ["Polynomial", "or several, for their gcd"]],
  ["system", ["Equations", "with finitely many solutions"]],
]);

export const readForm = (): Input => inputOf((key) => control(key).value);

export function fillForm(input: Input): void {
  for (const key of INPUT_KEYS) {
    // A one-line box drops line breaks, which would run two numbers together.
    control(key).value = control(key).type === "textarea" ? input[key] : input[key].replace(/[\r\n]/g, " ");
  }
  showBoxes();
  options.open = INPUT_KEYS.some((key) => options.contains(control(key)) && input[key] !== "");
}

/** Shows the boxes that the chosen ring uses. The others keep their texts. */
export function showBoxes(): void {
  const ring = control("ring").value;
  for (const key of INPUT_KEYS) control(key).parentElement!.hidden = !uses(ring, key);
  control("variables").placeholder = uses(ring, "curve") || ring === "system" ? "x, y or x, y, z" : "x";
  const [name, note] = IDEAL_LABELS.get(ring) ?? ["Ideal", "generators, with commas between them"];
  byId("ideal-name").textContent = name;
  byId("ideal-note").textContent = note;
}

export function clearFaults(): void {
  for (const key of INPUT_KEYS.filter((key) => key !== "ring")) {
    control(key).removeAttribute("aria-invalid");
    byId(`${key}-fault`).textContent = "";
  }
}

/** Writes the message under its input, and puts the caret where reading stopped. */
export function showFault(key: InputKey, { message, position, advice }: Fault): void {
  const input = control(key);
  byId(`${key}-fault`).replaceChildren(...faultView(message, advice));
  input.setAttribute("aria-invalid", "true");
  if (options.contains(input)) options.open = true;
  input.focus();
  byId(`${key}-fault`).scrollIntoView({ block: "nearest" });
  if (position !== undefined) input.setSelectionRange(position, position);
}
