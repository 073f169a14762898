import { Random } from "../random.js";

const people = ["Ada Okafor", "Jürgen Weiß", "Mei Tanaka", "Lena Novak", "Hill &amp; Sons Ltd"];
const streets = ["Station Road", "Market Street", "Lindenallee", "Rue des Tilleuls", "Mill Lane"];
const cities = ["Leeds", "Hamburg", "Lyon", "Zürich", "Rotterdam", "Portland", "Bologna"];
const materials = ["Stainless steel", "Oak", "Recycled plastic", "Brass", "Heavy-duty nylon"];
const products = ["hinge, 40 mm", "shelf bracket", "cable tie, pack of 100", "handle", "castor"];

const PROLOG = `<?xml version="1.0" encoding="UTF-8"?>
<orders xmlns="urn:example:order" xmlns:c="urn:example:common">\n`;

/** A valid document of at least `size` bytes, and a copy whose last quantity is too large. */
export function orderDocuments(size: number) {
  const random = new Random();
  let orders = "";
  for (let number = 100_000; orders.length < size; number++) orders += order(random, number);
  return validAndFaulty(orders);
}

/** Different documents of one order each, from 1.8 to 2.2 KB long. */
export function orderMessages(count: number) {
  const random = new Random();
  const messages = [];
  while (messages.length < count) {
    const message = validAndFaulty(order(random, 100_000 + messages.length));
    if (Math.abs(message.valid.length - 2000) <= 200) messages.push(message);
  }
  return messages;
}

function validAndFaulty(orders: string) {
  const valid = `${PROLOG}${orders}</orders>\n`;
  const end = valid.lastIndexOf("</quantity>");
  return { valid, faulty: `${valid.slice(0, end)}000${valid.slice(end)}` };
}

function order(random: Random, number: number) {
  const currency = random.pick(["EUR", "EUR", "USD", "GBP", "CHF"]);
  const time = [23, 59, 59].map((max) => digits(random.integer(0, max), 2)).join(":");
  const contact = random.chance(70)
    ? `<c:email>buyer${random.integer(1, 99_999)}@example.com</c:email>`
    : `<c:phone>+44 113 496 ${digits(random.integer(0, 999), 4)}</c:phone>`;
  const lines = parent(`order number="${number}"${random.chance(20) ? ' express="true"' : ""}`, [
    `<placed>${date(random)}T${time}${random.pick(["Z", "+01:00", "-05:00"])}</placed>`,
    `<status>${random.pick(["open", "confirmed", "shipped", "cancelled"])}</status>`,
    ...parent("buyer", [
      `<c:name>${random.pick(people)}</c:name>`,
      contact,
      ...parent("c:address", address(random)),
    ]),
    ...(random.chance(30) ? parent("shipTo", address(random)) : []),
    ...Array.from({ length: random.integer(1, 8) }, () => item(random, currency)).flat(),
    `<total currency="${currency}">${money(random, 20_000)}</total>`,
    ...(random.chance(15) ? ["<note>Please ring twice, and leave it at the gate.</note>"] : []),
  ]);
  return lines.map((line) => `  ${line}\n`).join("");
}

function address(random: Random) {
  return [
    `<c:street>${random.integer(1, 240)} ${random.pick(streets)}</c:street>`,
    `<c:city>${random.pick(cities)}</c:city>`,
    `<c:postalCode>${random.integer(10_000, 99_999)}</c:postalCode>`,
    `<c:country>${random.pick(["GB", "DE", "FR", "CH", "NL", "US", "IT"])}</c:country>`,
  ];
}

function item(random: Random, currency: string) {
  return parent("item", [
    `<sku>${random.pick(["HDW", "FIX", "ELC"])}-${digits(random.integer(0, 99_999), 5)}</sku>`,
    `<description>${random.pick(materials)} ${random.pick(products)}</description>`,
    `<quantity>${random.integer(1, 120)}</quantity>`,
    `<unitPrice currency="${currency}">${money(random, 500)}</unitPrice>`,
    ...(random.chance(50) ? [`<weight>${random.integer(1, 25_000) / 1000}</weight>`] : []),
    ...(random.chance(10) ? [`<giftWrap>${random.chance(50)}</giftWrap>`] : []),
    ...(random.chance(40) ? [`<deliverBy>${date(random)}</deliverBy>`] : []),
  ]);
}

/** The lines of an element with children. `tag` is its name and any attributes. */
function parent(tag: string, lines: string[]) {
  return [`<${tag}>`, ...lines.map((line) => `  ${line}`), `</${tag.split(" ")[0]}>`];
}

function date(random: Random) {
  return `2026-${digits(random.integer(1, 12), 2)}-${digits(random.integer(1, 28), 2)}`;
}

function money(random: Random, max: number) {
  return (random.integer(1, max * 100) / 100).toFixed(2);
}

function digits(value: number, length: number) {
  return String(value).padStart(length, "0");
}
