import Anser from "anser";

const COLORS = {
  "ansi-black": "#484f58",
  "ansi-red": "#ff7b72",
  "ansi-green": "#3fb950",
  "ansi-yellow": "#d29922",
  "ansi-blue": "#58a6ff",
  "ansi-magenta": "#bc8cff",
  "ansi-cyan": "#39c5cf",
  "ansi-white": "#e6edf3",
  "ansi-bright-black": "#8b949e",
};
const COLUMN = 7.8;
const ROW = 18;
const MARGIN = 16;

function spanOf({ content, fg, bg, decorations }) {
  const color = COLORS[bg ?? fg];
  const attributes = [
    color && ` fill="${color}"`,
    decorations.includes("bold") && ' font-weight="bold"',
    decorations.includes("dim") && ' opacity="0.6"',
  ];
  return `<tspan${attributes.filter(Boolean).join("")}>${Anser.escapeForHtml(content)}</tspan>`;
}

/** An SVG picture of a terminal that shows `output`, which may have colour codes. */
export function terminalPicture(title, output) {
  const rows = [[]];
  for (const part of Anser.ansiToJson(output.trimEnd(), { use_classes: true })) {
    for (const [index, content] of part.content.split("\n").entries()) {
      if (index > 0) rows.push([]);
      if (content) rows.at(-1).push({ ...part, content });
    }
  }
  const columns = Math.max(...rows.map((row) => row.reduce((sum, { content }) => sum + content.length, 0)));
  const size = `width="${Math.ceil(columns * COLUMN) + 2 * MARGIN}" height="${rows.length * ROW + 2 * MARGIN}"`;
  const lines = rows.map(
    (row, index) =>
      `<text x="${MARGIN}" y="${MARGIN + 13 + index * ROW}" xml:space="preserve">${row.map(spanOf).join("")}</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${size.match(/\d+/g).join(" ")}" font-family="ui-monospace, Menlo, Consolas, monospace" font-size="13" fill="#e6edf3">`,
    `<title>${title}</title>`,
    `<rect ${size} rx="6" fill="#0d1117"/>`,
    ...lines,
    "</svg>\n",
  ].join("\n");
}
