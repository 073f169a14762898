import { Random } from "../random.js";

const operators = ["NORTH", "CITYBUS", "RVK", "COAST"];
const towns = ["Ashby", "Kirkwall", "Neustadt", "Saint-Rémy", "Oakham", "Lindau"];
const places = ["Station", "Market Square", "Hospital", "School", "Bridge", "Town Hall"];

/** On average, with its share of the stops. */
const BYTES_OF_A_JOURNEY = 1100;

/** A valid document of about `size` bytes, and a copy whose last call is at an unknown stop. */
export function timetableDocuments(size: number) {
  const random = new Random();
  const journeys = Math.ceil(size / BYTES_OF_A_JOURNEY);
  const stops = Math.ceil(journeys / 2);
  let valid = '<?xml version="1.0" encoding="UTF-8"?>\n<timetable xmlns="urn:example:timetable">\n';
  for (let index = 0; index < stops; index++) {
    valid += `  <stop id="${stopId(index)}">
    <name>${random.pick(towns)}, ${random.pick(places)}</name>
    <zone>${random.integer(1, 9)}</zone>
  </stop>\n`;
  }
  for (let index = 0; index < journeys; index++) {
    const { operator, number } = journeyKey(index);
    valid += `  <journey number="${number}">\n    <operator>${operator}</operator>\n`;
    valid += calls(random, stops);
    if (random.chance(30)) {
      // It may be a journey that comes later in the document.
      const next = journeyKey(random.integer(0, journeys - 1));
      valid += `    <connection operator="${next.operator}" number="${next.number}"/>\n`;
    }
    valid += "  </journey>\n";
  }
  valid += "</timetable>\n";

  const start = valid.lastIndexOf(' stop="') + ' stop="'.length;
  return { valid, faulty: `${valid.slice(0, start)}x${valid.slice(start)}` };
}

function calls(random: Random, stops: number) {
  let minutes = random.integer(5 * 60, 21 * 60);
  const after = (wait: number) => new Date((minutes += wait) * 60_000).toISOString().slice(11, 19);
  return Array.from({ length: random.integer(3, 14) }, (_, index) => {
    const stop = stopId(random.integer(0, stops - 1));
    const arrival = random.chance(40) ? `      <arrival>${after(3)}</arrival>\n` : "";
    const departure = `      <departure>${after(random.integer(1, 6))}</departure>\n`;
    return `    <call order="${index + 1}" stop="${stop}">\n${arrival}${departure}    </call>\n`;
  }).join("");
}

function stopId(index: number) {
  return `net:stop:${100_000 + index * 7}`;
}

function journeyKey(index: number) {
  const operator = operators[index % operators.length];
  return { operator, number: 1000 + Math.floor(index / operators.length) };
}
