// Typing IPA: a palette, and a backslash followed by a name or an X-SAMPA sign.

import { html, show } from "./dom.js";

// Each entry is a character, its X-SAMPA sign (or "-"), and its name.
const GROUPS = {
  Vowels: String.raw`ɪ I near-close front|ʏ Y near-close front rounded|ɨ 1 close central|ʉ } close central rounded
    ɯ M close back unrounded|ʊ U near-close back|ø 2 close-mid front rounded|ɵ 8 close-mid central rounded
    ɤ 7 close-mid back unrounded|ə @ schwa|ɛ E open-mid front|œ 9 open-mid front rounded|ɜ 3 open-mid central
    ʌ V open-mid back unrounded|ɔ O open-mid back rounded|æ { ash|ɐ 6 near-open central|ɑ A open back|ɒ Q open back rounded`,
  Consonants: String.raw`ʔ ? glottal stop|ɡ g velar stop|ɟ J\ palatal stop|ʈ - voiceless retroflex stop|ɖ - voiced retroflex stop
    ɱ F labiodental nasal|ɳ - retroflex nasal|ɲ J palatal nasal|ŋ N eng, velar nasal|ɾ 4 tap|ʀ R\ uvular trill
    ɸ p\ voiceless bilabial fricative|β B voiced bilabial fricative|θ T theta|ð D eth|ʃ S esh|ʒ Z ezh
    ʂ - voiceless retroflex fricative|ʐ - voiced retroflex fricative|ɕ s\ voiceless alveolo-palatal fricative
    ʑ z\ voiced alveolo-palatal fricative|ç C voiceless palatal fricative|ʝ j\ voiced palatal fricative
    ɣ G voiced velar fricative|χ X voiceless uvular fricative|ʁ R voiced uvular fricative
    ħ X\ voiceless pharyngeal fricative|ʕ ?\ voiced pharyngeal fricative|ɦ h\ voiced glottal fricative|ɬ K lateral fricative
    ʋ P labiodental approximant|ɹ r\ alveolar approximant|ɥ H labial-palatal approximant|ʎ L palatal lateral|ɫ 5 dark l`,
  Marks: String.raw`ˈ " primary stress|ˌ % secondary stress|ː : long|ˑ :\ half-long|ʰ _h aspirated|ʲ _j palatalized
    ʷ _w labialized|◌̃ ~ nasalized|◌̯ _^ non-syllabic|◌̩ = syllabic|◌̥ _0 voiceless|◌̪ _d dental|◌͡ - tie bar
    → - arrow|∅ - nothing|α - alpha|γ - gamma`,
};

function entries(group) {
  return GROUPS[group].split(/\||\n\s*/).map((entry) => {
    const [shown, sign, ...name] = entry.split(" ");
    return { shown, text: shown.replace("◌", ""), sign: sign === "-" ? "" : sign, name: name.join(" ") };
  });
}

export function fillPalette(palette, insert) {
  const key = ({ shown, text, sign, name }) => html("button", {
    title: sign ? `${name}   \\${sign}` : name,
    "aria-label": name,
    onmousedown: (event) => event.preventDefault(), // The caret stays where it is.
    onclick: () => insert(text),
  }, shown);
  show(palette, Object.keys(GROUPS).map((group) => [html("span", {}, group), html("div", {}, entries(group).map(key))]));
}

export function offerCompletions(monaco, language) {
  const all = Object.keys(GROUPS).flatMap(entries);
  monaco.languages.registerCompletionItemProvider(language, {
    triggerCharacters: ["\\"],
    provideCompletionItems(model, { lineNumber, column }) {
      const [whole, typed] = model.getLineContent(lineNumber).slice(0, column - 1).match(/\\([^\s\\]*\\?)$/) ?? [];
      if (!whole) return { suggestions: [] };
      const isNamed = ({ name }) => name.split(" ").some((word) => word.startsWith(typed));
      // Filtered here, since the editor's own filter ignores case, which X-SAMPA needs.
      const suggestions = all.filter((entry) => entry.sign.startsWith(typed) || isNamed(entry)).map((entry, order) => ({
        label: { label: entry.shown, detail: `  ${entry.name}`, description: entry.sign },
        kind: monaco.languages.CompletionItemKind.Text,
        insertText: entry.text,
        filterText: whole,
        sortText: String(typed && entry.sign === typed ? 0 : order + 1).padStart(3, "0"),
        range: new monaco.Range(lineNumber, column - whole.length, lineNumber, column),
      }));
      return { suggestions, incomplete: true };
    },
  });
}
