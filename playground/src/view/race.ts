import type { BackendName } from "dedekind";
import type { Race } from "../protocol.js";
import { html } from "./dom.js";
import { BACKEND_NAMES, duration } from "./words.js";

/** Closer than this, the order is noise. */
const DEAD_HEAT = 1.05;

function median(values: readonly number[]): number {
  const sorted = [...values].sort((s, t) => s - t);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function raceResult({ milliseconds, identical }: Race): HTMLElement[] {
  if (!identical) {
    return [
      html("p", { class: "fault" }, "The two backends gave different answers. That is a bug in the library."),
    ];
  }
  const times = { wasm: median(milliseconds.wasm), js: median(milliseconds.js) };
  const [winner, loser]: BackendName[] = times.wasm <= times.js ? ["wasm", "js"] : ["js", "wasm"];
  const ratio = times[loser] / times[winner];

  const lane = (backend: BackendName): HTMLElement => {
    const bar = html(
      "div",
      { class: "bar" },
      html("span", backend === winner ? { class: "exponent-1" } : {}),
    );
    bar.style.width = `${(100 * times[backend]) / times[loser]}%`;
    const name = html("th", { scope: "row" }, BACKEND_NAMES[backend]);
    return html("tr", {}, name, html("td", {}, duration(times[backend])), html("td", {}, bar));
  };
  const verdict =
    ratio < DEAD_HEAT ? "A dead heat." : `${BACKEND_NAMES[winner]} is ${ratio.toFixed(1)}× as fast.`;
  const method = `Medians of ${milliseconds.wasm.length} warm rounds, taken in turns. The answers are identical.`;
  return [
    html("table", { class: "bars" }, html("tbody", {}, lane("wasm"), lane("js"))),
    html("p", {}, verdict, " ", html("span", { class: "note" }, method)),
  ];
}
