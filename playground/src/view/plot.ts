/** The curve's rational points, with those of the ideal marked by exponent. */
import type { Plot } from "../protocol.js";
import { html, svg } from "./dom.js";
import { exponentClass, legend } from "./legend.js";
import { counted, superscript } from "./words.js";

/** The side of the square, in the units of the drawing. */
const SIDE = 300;

/** Past this many, marks are drawn as one path for each exponent, without their coordinates. */
const MOST_TITLES = 1000;
const TICK_GAP = 6;

const superscripted = (text: string): string =>
  text.replace(/\^(\d)/g, (_, digit: string) => superscript(digit));

/** A bound on the width of a label, at the larger of the two sizes of type. */
const widthOf = (text: string): number =>
  [...text].reduce((sum, c) => sum + (/[^a-ln-vx-z\d_²³⁴-⁹]/.test(c) ? 13 : 7), 0);

const label = (x: number, y: number, anchor: "start" | "middle" | "end", text: string): SVGElement =>
  svg("text", { x, y, "text-anchor": anchor, "dominant-baseline": "central" }, text);

/** Round numbers for a prime field; for an extension, the powers of the generator that have room. */
function tickPlaces(labels: readonly string[], p: number): number[] {
  const q = labels.length;
  if (q === p) {
    const step = q <= 13 ? 1 : q <= 23 ? 2 : q <= 53 ? 5 : 20;
    return Array.from({ length: Math.ceil(q / step) }, (_, i) => i * step);
  }
  const places = [0];
  for (let place = 1; place < q; place *= p) {
    const last = places[places.length - 1];
    const room = (widthOf(labels[last]) + widthOf(labels[place])) / 2 + TICK_GAP;
    if (((place - last) * SIDE) / q >= room) places.push(place);
  }
  return places;
}

function caption({ points, elements, characteristic: p }: Plot, marked: number): string {
  const own = points.length === 0 ? "" : `The ideal vanishes at ${marked || "none"} of them.`;
  const total = `The curve has ${counted(points.length, "rational point")}, not counting those at infinity. ${own}`;
  if (elements.length === p) return total;
  return `${total} The axes count in base ${p}, with the coefficients of 1, ${elements[p]}, … as digits.`;
}

export function plot(data: Plot): HTMLElement {
  const { elements, characteristic, variables, points } = data;
  const cell = SIDE / elements.length;
  const across = (place: number): number => (place + 0.5) * cell;
  const up = (place: number): number => SIDE - across(place);
  const radius = Math.min(8, Math.max(cell / 2.2, 1.8));
  const discs = (centres: Plot["points"], r: number): string =>
    centres.map(({ x, y }) => `M${across(x) - r} ${up(y)}a${r} ${r} 0 1 0 0-.01z`).join("");

  const labels = elements.map(superscripted);
  const ticks = tickPlaces(labels, characteristic);
  const widest = Math.max(...ticks.map((place) => widthOf(labels[place])));
  const left = Math.max(widest + 10, widthOf(variables[1]) / 2);
  const right = Math.max(widest / 2, widthOf(variables[0]) + 10);
  const viewBox = `${-left} -20 ${left + SIDE + right} ${SIDE + 44}`;
  const axes = ticks.flatMap((place) => [
    svg("path", { class: "grid", d: `M${across(place)} 0V${SIDE}M0 ${up(place)}H${SIDE}` }),
    label(across(place), SIDE + 13, "middle", labels[place]),
    label(-8, up(place), "end", labels[place]),
  ]);
  const names = [label(SIDE + 6, SIDE, "start", variables[0]), label(0, -10, "middle", variables[1])];

  const own = points.filter(({ exponent }) => exponent > 0);
  const exponents = [...new Set(own.map(({ exponent }) => exponent))];
  const mark = (centres: Plot["points"], r: number, title?: string): SVGElement =>
    svg(
      "path",
      { class: `mark ${exponentClass(centres[0].exponent)}`, d: discs(centres, r) },
      title && svg("title", {}, title),
    );
  // A few marks have room for their exponents, even where they overlap the cells around them.
  const numbered = radius >= 6 || own.length <= 24;
  const titled = (point: Plot["points"][number]): SVGElement[] => {
    const { x, y, exponent } = point;
    const title = `(${superscripted(`${elements[x]}, ${elements[y]}`)}), exponent ${exponent}`;
    if (!numbered) return [mark([point], radius, title)];
    const digit = label(across(x), up(y), "middle", exponent < 100 ? `${exponent}` : "∗");
    return [mark([point], Math.max(radius, 6.5), title), svg("g", { class: "digit" }, digit)];
  };
  const withExponent = (e: number): Plot["points"] => own.filter(({ exponent }) => exponent === e);
  const marks =
    own.length <= MOST_TITLES ? own.flatMap(titled) : exponents.map((e) => mark(withExponent(e), radius));

  const drawing = [
    ...axes,
    svg("path", { class: "axis", d: `M0 0V${SIDE}H${SIDE}` }),
    svg("g", { class: "variable" }, ...names),
    svg("path", { class: "points", d: discs(points, Math.min(2.4, radius / 1.3)) }),
    ...marks,
  ];
  return html(
    "figure",
    { id: "plot" },
    svg("svg", { viewBox, role: "img", "aria-label": "The curve’s rational points" }, ...drawing),
    html("figcaption", { class: "note" }, caption(data, own.length), " ", own.length > 0 && legend(own)),
  );
}
