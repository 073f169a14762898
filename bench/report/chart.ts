import { digits, figures, median } from "./figures.js";
import type { Result } from "./results.js";

/** The names of the rows that are drawn: bands from top to bottom, each with panels side by side. */
const BANDS = [["validate-large"], ["validate-families", "parse", "serialize"]];

const [WIDTH, LABELS, MARGIN, HEADING, LINE, ROOM_FOR_FIGURE] = [860, 140, 16, 46, 19, 48];

/** A greater ratio is cut short, with a pointed end, so that an outlier leaves the others readable. */
const LONGEST_BAR = 11;

/** It brings its own background, so it is readable whichever theme the page around it has. */
const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --faint: #59636e; --bar: #54aeff; font: 12px system-ui, sans-serif }
  @media (prefers-color-scheme: dark) { svg { --paper: #0d1117; --ink: #f0f6fc; --faint: #9198a1; --bar: #1f6feb } }
  text { fill: var(--ink) }
  .paper { fill: var(--paper) }
  .bar { fill: var(--bar) }
  .heading { font-weight: 600; font-size: 13px }
  .faint { fill: var(--faint) }
  .label { text-anchor: end }
  .peer { stroke: var(--ink); stroke-dasharray: 3 2 }`;

/** Bars of xsdc's speed over the peer's. The panels of a band share their labels and their scale. */
export function chart(results: Result[]) {
  const shapes: string[] = [];
  let top = MARGIN;
  for (const names of BANDS) {
    const panels = results.filter(({ row, lines }) => names.includes(row.name) && lines.length > 0);
    if (panels.length === 0) continue;
    const ratios = panels.map(medianRatios);
    const subjects = [...new Set(ratios.flatMap((each) => [...each.keys()]))];
    const width = (WIDTH - LABELS - MARGIN) / panels.length;
    const greatest = Math.max(1, ...ratios.flatMap((each) => [...each.values()]));
    const scale = (width - ROOM_FOR_FIGURE) / Math.min(greatest, LONGEST_BAR);
    const lineTop = (index: number) => top + HEADING + index * LINE;

    shapes.push(
      ...subjects.map((subject, index) => text(LABELS - 8, lineTop(index) + 11, subject, "label")),
    );
    for (const [column, { row }] of panels.entries()) {
      const left = LABELS + column * width;
      shapes.push(text(left, top + 14, row.title, "heading"));
      shapes.push(text(left, top + 32, `times as fast as ${row.peer}`, "faint"));
      for (const [index, subject] of subjects.entries()) {
        shapes.push(...bar(left, lineTop(index), ratios[column]!.get(subject), scale));
      }
      shapes.push(
        `<path class="peer" d="M${(left + scale).toFixed(1)} ${lineTop(0) - 4}V${lineTop(subjects.length)}"/>`,
      );
    }
    top = lineTop(subjects.length) + MARGIN;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${top}" viewBox="0 0 ${WIDTH} ${top}" role="img">`,
    "<title>The speed of xsdc over that of its peers</title>",
    `<style>${STYLE}\n</style>`,
    '<rect class="paper" width="100%" height="100%" rx="6"/>',
    ...shapes,
    "</svg>\n",
  ].join("\n");
}

function medianRatios({ row, lines }: Result) {
  return new Map(
    lines.filter(({ peer }) => peer).map((line) => [line.subject, median(figures(row, line)!)]),
  );
}

function bar(left: number, top: number, ratio: number | undefined, scale: number) {
  if (ratio === undefined) return [text(left + scale + 5, top + 11, "no peer", "faint")];
  const length = Math.min(ratio, LONGEST_BAR) * scale;
  const half = (LINE - 5) / 2;
  const tip = ratio > LONGEST_BAR ? half : 0;
  const outline = `h${(length - tip).toFixed(1)}l${tip} ${half}l${-tip} ${half}H${left.toFixed(1)}z`;
  return [
    `<path class="bar" d="M${left.toFixed(1)} ${top}${outline}"/>`,
    text(left + Math.max(length, scale) + 5, top + 11, digits(ratio), "figure"),
  ];
}

function text(x: number, y: number, content: string, kind: string) {
  const plain = content.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text class="${kind}" x="${x.toFixed(1)}" y="${y}">${plain}</text>`;
}
