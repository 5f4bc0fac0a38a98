import type { Result } from "../protocol.js";
import { chart } from "./chart.js";
import { copyBar } from "./copy.js";
import { html, present, section } from "./dom.js";
import { factorTable, product } from "./factors.js";
import { equation } from "./math.js";
import { plot } from "./plot.js";
import { tree } from "./tree.js";
import { BACKEND_NAMES, counted, duration } from "./words.js";

export function summary({ factorCount, rational, ideal, milliseconds, backend }: Result): string {
  const factors = counted(factorCount, rational ? "radical part" : "prime");
  const found = factorCount === 0 ? "The unit ideal" : `Degree ${ideal.degree}, ${factors}`;
  const time = milliseconds < 1 ? "under 1\u00a0ms" : duration(milliseconds);
  return `${found}, in ${time} with ${BACKEND_NAMES[backend]}.`;
}

export function resultView(result: Result, link: string | undefined): (Node | string)[] {
  const { ring, ideal, rational } = result;
  const unit = result.factorCount === 0;
  const remark = unit
    ? "This is the unit ideal: the empty product of primes."
    : rational && "Over the rationals the ideal is split by exponent only: these factors need not be prime.";
  const figures = present([result.plot && plot(result.plot), !unit && chart(result)]);
  return present([
    section(
      "factorization",
      rational ? "Radical decomposition" : "Factorization",
      html("div", { id: "given" }, equation("R", ring), equation(ideal.name, ideal.generators)),
      product(result),
      remark && html("p", { class: "remark note" }, remark),
      ...(unit ? [] : factorTable(result)),
      copyBar(result, link),
    ),
    !unit && tree(result),
    figures.length > 0 &&
      section("figures", result.plot ? "Points and degrees" : "Degrees", html("div", {}, ...figures)),
  ]);
}
