// The IPA chart. Each entry is a sign, its X-SAMPA (or "-") and its name, and after "=" a word to hear it in.

const PLACES = "bilabial labiodental dental alveolar postalveolar retroflex palatal velar uvular pharyngeal glottal".split(" ");
// Two cells a column, voiceless and voiced. "." is an empty one. X-SAMPA follows a colon, with ´ for its backquote.
const PULMONIC = String.raw`
  stop                 |p b|. .|. .|t d|. .|ʈ:t´ ɖ:d´|c ɟ:J\ |k ɡ:g|q ɢ:G\ |. .|ʔ:? .
  nasal                |. m|. ɱ:F|. .|. n|. .|. ɳ:n´|. ɲ:J|. ŋ:N|. ɴ:N\ |. .|. .
  trill                |. ʙ:B\ |. .|. .|. r|. .|. .|. .|. .|. ʀ:R\ |. .|. .
  tap                  |. .|. ⱱ|. .|. ɾ:4|. .|. ɽ:r´|. .|. .|. .|. .|. .
  fricative            |ɸ:p\ β:B|f v|θ:T ð:D|s z|ʃ:S ʒ:Z|ʂ:s´ ʐ:z´|ç:C ʝ:j\ |x ɣ:G|χ:X ʁ:R|ħ:X\ ʕ:?\ |h ɦ:h\
  lateral fricative    |. .|. .|. .|ɬ:K ɮ:K\ |. .|. .|. .|. .|. .|. .|. .
  approximant          |. .|. ʋ:P|. .|. ɹ:r\ |. .|. ɻ:r\´|. j|. ɰ:M\ |. .|. .|. .
  lateral approximant  |. .|. .|. .|. l|. .|. ɭ:l´|. ʎ:L|. ʟ:L\ |. .|. .|. .`;

const BACKNESS = ["front", "central", "back"];
const VOWELS = String.raw`
  close       |i y|ɨ:1 ʉ:}|ɯ:M u
  near-close  |ɪ:I ʏ:Y|. .|. ʊ:U
  close-mid   |e ø:2|ɘ:@\ ɵ:8|ɤ:7 o
  mid         |. .|ə:@ .|. .
  open-mid    |ɛ:E œ:9|ɜ:3 ɞ:3\ |ʌ:V ɔ:O
  near-open   |æ:{ .|ɐ:6 .|. .
  open        |a ɶ:&|. .|ɑ:A ɒ:Q`;

const LETTER_NAMES = { θ: "theta", ð: "eth", ʃ: "esh", ʒ: "ezh", ŋ: "eng", ə: "schwa", æ: "ash" };

const LISTS = {
  "Non-pulmonic": String.raw`ʘ O\ bilabial click;ǀ |\ dental click;ǃ !\ postalveolar click;ǂ =\ palatal click
    ǁ |\|\ lateral click;ɓ b_< bilabial implosive;ɗ d_< alveolar implosive;ʄ J\_< palatal implosive
    ɠ g_< velar implosive;ʛ G\_< uvular implosive;◌ʼ _> ejective =aˈkʼa`,
  Other: String.raw`ʍ W voiceless labial-velar fricative;w w labial-velar approximant;ɥ H labial-palatal approximant
    ʜ H\ voiceless epiglottal fricative;ʢ <\ voiced epiglottal fricative;ʡ >\ epiglottal stop
    ɕ s\ voiceless alveolo-palatal fricative;ʑ z\ voiced alveolo-palatal fricative;ɺ l\ lateral flap
    ɧ x\ postalveolar-velar fricative;ɫ 5 dark l;◌͡ - tie bar =aˈt͡sa`,
  Diacritics: String.raw`◌̥ _0 voiceless =aˈl̥a;◌̊ - voiceless above =aˈŋ̊a;◌̬ _v voiced =aˈs̬a;◌ʰ _h aspirated =aˈtʰa
    ◌ʱ - breathy release =aˈdʱa;◌̤ _t breathy =ˈma̤ː;◌̰ _k creaky =ˈma̰ː;◌̪ _d dental =aˈt̪a;◌̺ _a apical =aˈs̺a
    ◌̻ _m laminal =aˈs̻a;◌̼ _N linguolabial =aˈt̼a;◌ʷ _w labialized =aˈtʷa;◌ʲ _j palatalized =aˈtʲa
    ◌ˠ _G velarized =iˈlˠi;◌ˤ _?\ pharyngealized =iˈtˤi;◌̴ _e velarized or pharyngealized =iˈn̴i
    ◌̃ ~ nasalized =ˈãː;◌ⁿ _n nasal release =aˈdⁿa;◌ˡ _l lateral release =aˈdˡa;◌̚ _} no audible release =ˈat̚
    ◌̹ _O more rounded =ˈɔ̹ː;◌̜ _c less rounded =ˈɔ̜ː;◌̟ _+ advanced =ˈu̟ː;◌̠ _- retracted =ˈe̠ː;◌̈ _" centralized =ˈëː
    ◌̽ _x mid-centralized =ˈe̽ː;◌̝ _r raised =ˈe̝ː;◌̞ _o lowered =ˈe̞ː;◌̘ _A advanced tongue root =ˈe̘ː
    ◌̙ _q retracted tongue root =ˈe̙ː;◌̩ = syllabic =ˈbatn̩;◌̯ _^ non-syllabic =ˈai̯;◌˞ ´ rhotic =ˈə˞ː`,
  "Stress, length": String.raw`ˈ " primary stress =maˈma;ˌ % secondary stress =ˌmamaˈma;◌ː : long =ˈmaː;◌ˑ :\ half-long =ˈmaˑ
    ◌̆ _X extra-short =ˈmă;| - minor group =ˈma|ˈma;‖ - major group =ˈma‖ˈma;. - syllable break =ˈa.i;‿ -\ linking =ˈmaz‿a`,
  Tone: String.raw`◌̋ _T extra high tone =ma̋;◌́ _H high tone =má;◌̄ _M mid tone =mā;◌̀ _L low tone =mà;◌̏ _B extra low tone =mȁ
    ◌̌ _R rising tone =mǎ;◌̂ _F falling tone =mâ;◌᷄ - high rising tone =ma᷄;◌᷅ - low rising tone =ma᷅
    ◌᷈ - rising-falling tone =ma᷈;˥ - extra high tone letter =ma˥;˦ - high tone letter =ma˦;˧ - mid tone letter =ma˧
    ˨ - low tone letter =ma˨;˩ - extra low tone letter =ma˩;ꜜ ! downstep =máꜜmá;ꜛ ^ upstep =máꜛmá
    ↗ - global rise =mā↗māmā;↘ - global fall =mā↘māmā`,
  Rules: "→ - arrow =;∅ - nothing =;α - alpha =;γ - gamma =",
};

const betweenVowels = (consonant) => `aˈ${consonant}a`;

function entry(shown, sign, name, sample) {
  return { shown, text: shown.replace("◌", ""), sign: sign === "-" ? "" : sign.replace("´", "`"), name, sample };
}

function table(source, columns, kinds, sampleOf, nameOf) {
  const rows = source.trim().split("\n").map((line) => {
    const [heading, ...pairs] = line.split("|").map((part) => part.trim());
    const cells = pairs.flatMap((pair, column) => pair.split(" ").map((cell, side) => {
      const [letter, sign = /[a-z]/.test(letter) ? letter : "-"] = cell.split(":");
      const name = [LETTER_NAMES[letter], nameOf(kinds[side], columns[column], heading)].filter(Boolean).join(", ");
      return cell === "." ? null : entry(letter, sign, name, sampleOf(letter));
    }));
    return { heading, cells };
  });
  return { columns, rows };
}

export const tables = [
  table(PULMONIC, PLACES, ["voiceless", "voiced"], betweenVowels, (voice, place, manner) => `${voice} ${place} ${manner}`),
  table(VOWELS, BACKNESS, ["unrounded", "rounded"], (vowel) => `ˈ${vowel}ː`, (lips, backness, height) => `${height} ${backness} ${lips}`),
];

export const lists = Object.entries(LISTS).map(([heading, source]) => ({
  heading,
  cells: source.split(/;|\n\s*/).map((item) => {
    const [, shown, sign, name, sample] = item.match(/^(\S+) (\S+) ([^=]+)(?: =(.*))?$/);
    return entry(shown, sign, name, sample ?? betweenVowels(shown));
  }),
}));

export const entries = [...tables.flatMap(({ rows }) => rows), ...lists].flatMap(({ cells }) => cells).filter(Boolean);
