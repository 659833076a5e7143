"""The text of HTML and Markdown, without tags, link targets and footnote marks."""

import re
from html.parser import HTMLParser

from rulsys.formats.prose import Paragraph
from rulsys.language.source import clean
from rulsys.language.tables import Note

_INLINE = {
    *("a", "abbr", "b", "bdi", "bdo", "cite", "code", "data", "dfn", "em", "font", "i", "img", "ins", "kbd", "label"),
    *("mark", "q", "ruby", "samp", "small", "span", "strong", "sub", "sup", "time", "tt", "u", "var", "wbr", "br"),
    *("del", "s", "strike", "rt", "rp", "script", "style", "svg"),
}
_BLOCKS = {
    *("address", "article", "aside", "blockquote", "body", "button", "caption", "center", "dd", "details", "dialog"),
    *("div", "dl", "dt", "fieldset", "figcaption", "figure", "footer", "form", "h1", "h2", "h3", "h4", "h5", "h6"),
    *("head", "header", "hgroup", "hr", "html", "legend", "li", "main", "menu", "nav", "ol", "option", "p", "pre"),
    *("section", "select", "summary", "table", "tbody", "td", "textarea", "tfoot", "th", "thead", "title", "tr", "ul"),
    *("audio", "canvas", "colgroup", "iframe", "math", "noscript", "object", "picture", "template", "video"),
}
_STRUCK_OUT = {"s", "strike"}
_UNSPOKEN = {"title", "script", "style", "template", "noscript", "svg", "rt", "rp", "del", "pre", *_STRUCK_OUT}
_VOID = {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"}
_FOOTNOTE_SIGN = re.compile(r"(?:foot|end)note-?(?:back)?ref|noteref|backlink|backref|^reference$|^#(?:fn|cite_|_ftn)")
RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LINE = "data-source-line"


def html_paragraphs(text: str, note: Note) -> list[Paragraph]:
    reader = _Reader(note)
    reader.feed(text)
    reader.close()
    reader.end_paragraph()
    return reader.found


def markdown_paragraphs(text: str, note: Note) -> list[Paragraph]:
    from markdown_it import MarkdownIt
    from mdit_py_plugins.footnote import footnote_plugin
    from mdit_py_plugins.front_matter import front_matter_plugin

    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"]).use(footnote_plugin).use(front_matter_plugin)
    found: dict[str, object] = {}
    tokens = parser.parse(text, found)
    for token in tokens:
        if token.type in ("fence", "code_block") and token.map:
            note(token.map[0] + 1, "a block of code is left out")
        elif token.type == "ordered_list_open" and token.map and (start := token.attrGet("start")):
            note(token.map[0] + 1, f"'{start}{token.markup}' is taken for the number of a list's item, and left out")
        elif token.map and token.nesting == 1:
            token.attrSet(_LINE, token.map[0] + 1)
    html = parser.renderer.render([t for t in tokens if t.type not in ("fence", "code_block")], parser.options, found)
    # The mark of a footnote that is not defined stays text for the parser.
    return [
        paragraph._replace(text=re.sub(r"\[\^[^\]\s]+\]", "", paragraph.text))
        for paragraph in html_paragraphs(html, note)
    ]


class _Reader(HTMLParser):
    def __init__(self, note: Note) -> None:
        super().__init__()
        self.found: list[Paragraph] = []
        self._note = note
        self._parts: list[str] = []
        self._line = self._given_line = 0
        # The element whose content is being left out, once for each time that it is open.
        self._hidden: list[str] = []
        # Where the open superscript and the open link began in `_parts`, and where the link leads.
        self._starts: dict[str, int] = {}
        self._target = ""

    def end_paragraph(self) -> None:
        if text := " ".join(clean("".join(self._parts)).split()):
            self.found.append(Paragraph(self._line, text))
        self._parts, self._line, self._starts = [], 0, {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        values = {name: value or "" for name, value in attrs}
        if tag in _BLOCKS and not self._hidden:
            self.end_paragraph()
        elif not (self._hidden or attrs or tag in _INLINE or tag in _VOID) and tag.isalpha():
            self._note(self._given_line or self.getpos()[0], f"<{tag}> is no element of HTML, and is read as a word")
            self.handle_data(f" {tag} ")
        self._given_line = int(line) if (line := values.get(_LINE, "")).isdecimal() else self._given_line
        is_sign = tag in ("a", "sup") and any(
            _FOOTNOTE_SIGN.search(values.get(name, "")) for name in ("class", "role", "href")
        )
        is_hidden = "hidden" in values or re.search(r"display\s*:\s*none", values.get("style", ""))
        if tag not in _VOID and (
            self._hidden[:1] == [tag] or (not self._hidden and (tag in _UNSPOKEN or is_sign or is_hidden))
        ):
            self._hidden.append(tag)
            if tag == "pre":
                self._note(self.getpos()[0], "a block of code or preformatted text is left out")
        elif tag in ("sup", "a"):
            self._starts[tag], self._target = len(self._parts), values.get("href", "")
        elif tag == "br":
            self._parts.append(" ")

    def handle_endtag(self, tag: str) -> None:
        if self._hidden and self._hidden[0] in _STRUCK_OUT and tag in _BLOCKS:
            line = self._given_line or self.getpos()[0]
            self._note(line, f"<{self._hidden[0]}> strikes out the rest of this paragraph")
            self._hidden = []
            self.end_paragraph()
        elif self._hidden:
            del self._hidden[len(self._hidden) - (self._hidden[-1] == tag) :]
        elif tag in self._starts:
            start = self._starts.pop(tag)
            before, own = "".join(self._parts[max(0, start - 3) : start]), "".join(self._parts[start:]).strip()
            if tag == "a":
                self._parts[start:] = self._parts[start:] * (own != self._target)
            elif own.isdecimal() and re.search(r"(?:\b[^\W\d]{1,2}|\d[^\W\d]{0,2})$", before):  # A power: m², 10³.
                self._parts[start:] = [own.translate(RAISED)]
            elif re.fullmatch(r"[\[(]?[\d*†‡, ]+[\])]?|\[\w+\]", own):
                del self._parts[start:]
        elif tag in _BLOCKS:
            self.end_paragraph()

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            self._line = self._line or (self._given_line or self.getpos()[0]) * bool(data.strip())
            self._parts.append(data)
