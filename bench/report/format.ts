/** Three significant digits, or all those before the point. */
export function figure(value: number): string {
  return value.toLocaleString(
    "en-US",
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

export const times = (ratio: number): string => `${figure(ratio)}×`;

export const megabytes = (bytes: number): string => `${figure(bytes / 1e6)} MB`;

export function duration(ms: number): string {
  if (ms < 1) return `${figure(ms * 1000)} µs`;
  return ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`;
}

/** Markdown that is also aligned for a terminal. The first `labels` columns are set left, the others right. */
export function table(header: readonly string[], rows: readonly (readonly string[])[], labels = 1): string {
  const widths = header.map((title, i) => Math.max(3, title.length, ...rows.map((row) => row[i].length)));
  const rule = widths.map((width, i) => (i < labels ? "-".repeat(width) : ":".padStart(width, "-")));
  const pad = (cell: string, i: number): string =>
    i < labels ? cell.padEnd(widths[i]) : cell.padStart(widths[i]);
  return [header, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}
