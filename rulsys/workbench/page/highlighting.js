// How rule files, lexicons and grammar files are coloured.

const STATEMENTS = `include features flags feature symbol letter mark silence class pattern read headings encodings lexicon
  const switch variable table group span counter track output print replace remove before after extend moved retired
  diacritic every adjust formula captures do stop keep hyphens`;
const WORDS = `except when from to cost and or not if then else otherwise is in at within of as with showing marking ignoring seeing
  for over has lacks warns points point clear set add scale warn reject edge like floating on by default headed elsewhere`;
const MODES = "left-to-right right-to-left first-match repeat cheapest optional persistent deferred";
const GRAMMAR_WORDS = `words read add refuse order notation node say write place first drop daughter if or otherwise with of
  by as also new numbers`;
const anyOf = (words) => `(?:${words.split(/\s+/).join("|")})(?![\\w-])`;

export function defineLanguage(monaco) {
  monaco.languages.register({ id: "rul" });
  monaco.languages.setLanguageConfiguration("rul", {
    comments: { lineComment: "//" },
    brackets: [["[", "]"], ["{", "}"], ["(", ")"]],
    autoClosingPairs: [],
  });
  monaco.languages.setMonarchTokensProvider("rul", {
    unicode: true,
    tokenizer: {
      root: [
        [/\/\/.*/, "comment"],
        [/"(?:[^"\\]|\\.)*"/, "string"],
        [/^(pass)(\s+)(\S+)/, ["keyword", "", "label"]],
        [/^\s*[\p{L}\d_]+:(?=\s|$)/u, "label"],
        [/^\s*test\b/, "test"],
        [new RegExp(`^(?:(?:replace|extend)\\s+)?${anyOf(STATEMENTS)}`), "keyword"],
        [new RegExp(anyOf(`${WORDS} ${MODES}`)), "keyword"],
        [/\/[^\s/][^/]*\/(?!\/)/, "string"],
        [/->|=>|→|∅|[/#]|_(?!\w)/, "operator"],
        [/\[[^\]=]*\]/, "matrix"],
        [/\d+(?:\.\d+)?(?:\s*(?:Hz|ms|dB)\b|%)?/, "number"],
        [/\p{Lu}\p{Ll}[\p{L}\p{M}\d_]*/u, "type"],
        [/[\p{L}_][\p{L}\p{M}\d_]*/u, ""],
      ],
    },
  });
  monaco.languages.register({ id: "gram" });
  monaco.languages.setLanguageConfiguration("gram", { comments: { lineComment: "//" }, autoClosingPairs: [] });
  monaco.languages.setMonarchTokensProvider("gram", {
    unicode: true,
    tokenizer: {
      root: [
        [/\/\/.*/, "comment"],
        [/^test\b/, "test"],
        [/"[^"]*"/, "string"],
        [/^(rule|table|link|feature|flag|category)(\s+)(\S+)/, ["keyword", "", "label"]],
        [new RegExp(`${anyOf(GRAMMAR_WORDS)}(?![=!])`), "keyword"],
        [/->|=>|!?=|[|!*]/, "operator"],
        [/\{[\w.]+\}/, "matrix"],
        [/[\p{L}\p{M}\d_.]+/u, ""],
      ],
    },
  });
  const style = (token, foreground, fontStyle = "") => ({ token, foreground, fontStyle });
  monaco.editor.defineTheme("rulsys", {
    base: "vs",
    inherit: true,
    rules: [
      style("", "1d232b"), style("comment", "6b7582"), style("keyword", "0b63b0"), style("label", "1d232b", "bold"),
      style("string", "1c7c45"), style("number", "b8500f"), style("matrix", "8a3ab9"), style("type", "0f7686"),
      style("operator", "0b63b0", "bold"), style("test", "1c7c45", "bold"),
    ],
    colors: { "editorLineNumber.foreground": "#a3abb5", "editor.lineHighlightBackground": "#1d232b08" },
  });
}
