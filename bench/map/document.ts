import { Random } from "../random.js";

const users = ["hill_walker", "Kartograf 77", "mapeuse", "Søren K", "roads&amp;rails", "tg"];
const tags = {
  highway: ["residential", "footway", "bus_stop", "crossing"],
  name: ["Mill Lane", "Große Bergstraße", "St Mary's Church", "Café du Port"],
  "addr:postcode": ["22767", "LS1 4AP", "69002"],
  opening_hours: ["Mo-Fr 08:00-18:00; Sa 09:00-13:00", "24/7"],
  surface: ["asphalt", "gravel", "paving_stones"],
};
const FIRST_ID = 2_400_000_000;

/** A valid document of at least `size` bytes, and a copy whose last point is beyond the pole. */
export function mapDocuments(size: number) {
  const random = new Random();
  let valid = '<?xml version="1.0" encoding="UTF-8"?>\n<map generator="survey export 3.1">\n';
  for (let id = FIRST_ID; valid.length < size; id++) {
    valid += id > FIRST_ID && random.chance(12) ? path(random, id) : point(random, id);
  }
  valid += "</map>\n";

  const start = valid.lastIndexOf(' lat="') + ' lat="'.length;
  return { valid, faulty: `${valid.slice(0, start)}1${valid.slice(start)}` };
}

function point(random: Random, id: number) {
  const degrees = (min: number, max: number) =>
    (random.integer(min * 1e7, max * 1e7) / 1e7).toFixed(7);
  const elevation = random.chance(25) ? ` elevation="${random.integer(-40, 21_000) / 10}"` : "";
  const place = `lat="${degrees(45, 58)}" lon="${degrees(-8, 14)}"${elevation}`;
  const children = random.chance(30) ? someTags(random) : "";
  const rest = children ? `>\n${children}  </point>` : "/>";
  return `  <point ${featureAttributes(random, id)} ${place}${rest}\n`;
}

function path(random: Random, id: number) {
  const colour = random.chance(20)
    ? ` colour="#${random.integer(2 ** 20, 2 ** 24 - 1).toString(16)}"`
    : "";
  const via = () => `    <via ref="${random.integer(FIRST_ID, id)}"/>\n`;
  const children = someTags(random) + Array.from({ length: random.integer(2, 12) }, via).join("");
  return `  <path ${featureAttributes(random, id)}${colour}>\n${children}  </path>\n`;
}

function featureAttributes(random: Random, id: number) {
  const edited = new Date(random.integer(1.3e9, 1.76e9) * 1000).toISOString().replace(".000", "");
  return [
    `id="${id}"`,
    ...(random.chance(40) ? [`visible="${random.chance(95)}"`] : []),
    `version="${random.integer(1, 14)}" edited="${edited}"`,
    ...(random.chance(90) ? [`user="${random.pick(users)}" uid="${random.integer(1, 9e6)}"`] : []),
    ...(random.chance(30) ? [`source="${random.pick(["survey", "aerial", "import"])}"`] : []),
  ].join(" ");
}

function someTags(random: Random) {
  return Object.entries(tags)
    .filter(() => random.chance(45))
    .map(([key, values]) => `    <tag k="${key}" v="${random.pick(values)}"/>\n`)
    .join("");
}
