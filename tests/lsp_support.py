"""An editor for tests: pygls's client, talking to `rulsys lsp` in a process of its own."""

import asyncio
import re
from pathlib import Path

from lsprotocol import types
from pygls import uris
from pygls.lsp.client import LanguageClient
from support import RULSYS

PATIENCE = 120


def utf16_length(text):
    return len(text.encode("utf-16-le")) // 2


class Editor:
    def __init__(self, root, encodings=None):
        self.texts, self.diagnostics, self.checks = {}, {}, 0
        self._versions = {}
        self._loop = asyncio.new_event_loop()
        self._checked = asyncio.Event()
        self.client = LanguageClient("test", "1")

        @self.client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        def published(params):
            self.diagnostics[params.uri] = list(params.diagnostics)

        @self.client.feature(types.WINDOW_LOG_MESSAGE)
        def logged(params):
            self.checks += 1
            self._checked.set()

        self.wait(self.client.start_io(*RULSYS, "lsp", "--stdio"))
        capabilities = types.ClientCapabilities(general=types.GeneralClientCapabilities(position_encodings=encodings))
        self.wait(self.client.initialize_async(types.InitializeParams(capabilities, root_uri=root.as_uri())))
        self.client.initialized(types.InitializedParams())

    def wait(self, awaitable):
        return self._loop.run_until_complete(asyncio.wait_for(awaitable, PATIENCE))

    def settle(self):
        """Waits for the check that follows the last change."""
        # Whatever comes before the answer to a request belongs to earlier changes.
        self.outline("untitled:none")
        self._checked.clear()
        self.wait(self._checked.wait())

    def quit(self):
        self.wait(self.client.shutdown_async(None))
        self.client.exit(None)
        self.wait(self.client.stop())
        self._loop.close()
        return self.client._server.returncode

    def open(self, file, text=None, language="rul"):
        """`file` is a path or a URI. Gives the URI."""
        uri = file if isinstance(file, str) else file.as_uri()
        self.texts[uri] = file.read_text(encoding="utf-8") if text is None else text
        self._versions[uri] = 1
        item = types.TextDocumentItem(uri, language, 1, self.texts[uri])
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        return uri

    def replace(self, uri, old, new):
        assert old in self.texts[uri]
        self.texts[uri] = self.texts[uri].replace(old, new, 1)
        self._versions[uri] += 1
        document = types.VersionedTextDocumentIdentifier(version=self._versions[uri], uri=uri)
        change = types.TextDocumentContentChangeWholeDocument(self.texts[uri])
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))

    def close(self, uri):
        del self.texts[uri]
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(types.TextDocumentIdentifier(uri)))

    def _lines(self, uri):
        text = self.texts[uri] if uri in self.texts else Path(uris.to_fs_path(uri)).read_text(encoding="utf-8")
        return re.split(r"\r\n|\r|\n", text)

    def covered(self, uri, span):
        line = self._lines(uri)[span.start.line].encode("utf-16-le")
        return line[2 * span.start.character : 2 * span.end.character].decode("utf-16-le")

    def underlined(self, uri):
        """The text under each diagnostic, and its message."""
        return [(self.covered(uri, found.range), found.message) for found in self.diagnostics.get(uri, [])]

    def _cursor(self, uri, marked):
        """`marked` is a piece of one line, with ‸ for the cursor."""
        piece = marked.replace("‸", "")
        number, line = next((number, line) for number, line in enumerate(self._lines(uri)) if piece in line)
        column = utf16_length(line[: line.index(piece) + marked.index("‸")])
        return {"text_document": types.TextDocumentIdentifier(uri), "position": types.Position(number, column)}

    def _places(self, locations):
        places = ((found.uri.rpartition("/")[2], found.range.start.line + 1, found) for found in locations)
        return [f"{name}:{line} {self.covered(found.uri, found.range)}".strip() for name, line, found in places]

    def definition(self, uri, marked):
        params = types.DefinitionParams(**self._cursor(uri, marked))
        return self._places(self.wait(self.client.text_document_definition_async(params)))

    def references(self, uri, marked, declaration=False):
        params = types.ReferenceParams(context=types.ReferenceContext(declaration), **self._cursor(uri, marked))
        return self._places(self.wait(self.client.text_document_references_async(params)))

    def hover(self, uri, marked):
        found = self.wait(self.client.text_document_hover_async(types.HoverParams(**self._cursor(uri, marked))))
        return found and found.contents.value

    def complete(self, uri, marked):
        """The text that each offer would replace, by its label."""
        params = types.CompletionParams(**self._cursor(uri, marked))
        items = self.wait(self.client.text_document_completion_async(params))
        return {item.label: self.covered(uri, item.text_edit.range) for item in items}

    def outline(self, uri):
        params = types.DocumentSymbolParams(types.TextDocumentIdentifier(uri))
        return self.wait(self.client.text_document_document_symbol_async(params))
