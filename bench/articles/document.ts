import { Random } from "../random.js";

/** Common words, whose characters take from one to three bytes. */
const vocabularies = Object.entries({
  de: "die Stadt eröffnet nächste Woche eine größere Brücke über den Fluss und Bürger können früh zu Fuß gehen",
  fr: "la ville a inauguré un marché près de l’école où les élèves découvrent déjà des fruits d’été à côté",
  ru: "город открыл новый мост через реку и жители смогут быстрее добираться на работу в центр уже весной",
  el: "η πόλη άνοιξε μια νέα γέφυρα πάνω από το ποτάμι και οι κάτοικοι περπατούν στο κέντρο",
  ar: "افتتحت المدينة جسرا جديدا فوق النهر ويستطيع السكان الوصول إلى العمل في وقت أقصر",
  hi: "शहर ने नदी पर एक नया पुल खोला और लोग अब जल्दी काम पर पहुँच सकते हैं",
  ja: "市は 来週 川に 新しい 橋を 開通し 住民は 駅まで 歩いて 通勤 できる ように なります ニュース 2026年",
  zh: "城市 下周 将 开通 一座 新的 大桥 居民 可以 更快 到达 市中心 工作 学校 交通",
}).map(([language, words]) => ({ language, words: words.split(" ") }));

/** A valid document of at least `size` bytes, and a copy whose last title is too long. */
export function articleDocuments(size: number) {
  const random = new Random();
  let valid = '<?xml version="1.0" encoding="UTF-8"?>\n<articles xmlns="urn:example:articles">\n';
  for (let bytes = 0; bytes < size;) {
    const next = article(random);
    bytes += Buffer.byteLength(next);
    valid += next;
  }
  valid += "</articles>\n";

  const end = valid.lastIndexOf("</title>");
  return { valid, faulty: valid.slice(0, end) + "é".repeat(200) + valid.slice(end) };
}

function article(random: Random) {
  const { language, words } = random.pick(vocabularies);
  const [space, stop] = ["ja", "zh"].includes(language) ? ["", "。"] : [" ", "."];
  const some = (min: number, max: number, make: () => string, separator = space) =>
    Array.from({ length: random.integer(min, max) }, make).join(separator);
  const phrase = (min: number, max: number) => some(min, max, () => random.pick(words));
  const sentence = () => phrase(6, 18) + stop;
  const ornament = () =>
    random.pick([
      `<em>${phrase(1, 3)}</em>`,
      `<link href="https://example.com/${language}/${random.integer(1, 99_999)}">${phrase(1, 4)}</link>`,
      random.pick(["R&amp;D", "&lt; 5&#160;%", "&#x2014;", "🌉"]),
    ]);
  const prose = () =>
    (random.chance(25) ? phrase(2, 6) + space + ornament() + space : "") + sentence();
  const block = () =>
    random.chance(12)
      ? `    <quote>${some(1, 3, sentence)}</quote>`
      : `    <p>${some(2, 7, prose, random.chance(30) ? "\n      " : space)}</p>`;
  return [
    `  <article language="${language}" published="2026-0${random.integer(1, 9)}-${random.integer(10, 28)}">`,
    `    <title>${phrase(4, 9)}</title>`,
    `    <summary>${some(1, 3, sentence)}</summary>`,
    some(3, 12, block, "\n"),
    "  </article>\n",
  ].join("\n");
}
