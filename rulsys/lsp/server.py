"""Speaks the Language Server Protocol, and hands each request to the module that knows the answer."""

import asyncio
import hashlib
import os
import re
import signal
import sys
from pathlib import Path

from lsprotocol import types
from pygls import uris
from pygls.lsp.server import LanguageServer

import rulsys
from rulsys.compare.checking.review import Fault
from rulsys.lsp.checker import Checker
from rulsys.lsp.completion import completions
from rulsys.lsp.diagnostics import diagnostic
from rulsys.lsp.hover import describe
from rulsys.lsp.index import Index, references
from rulsys.lsp.outline import outline
from rulsys.lsp.project import Project
from rulsys.lsp.text import Span

_Cursor = types.HoverParams | types.DefinitionParams | types.ReferenceParams | types.CompletionParams


class Server(LanguageServer):
    def __init__(self) -> None:
        # Whole texts, because pygls would end lines at characters that the protocol does not, such as a form feed.
        super().__init__("rulsys", rulsys.__version__, types.TextDocumentSyncKind.Full)
        self.checker = Checker(Project({}, "utf-16"), self._publish, self._log)
        self.was_shut_down = False
        self._open: dict[Path, str] = {}
        self._paths: dict[str, Path] = {}
        self._published: dict[str, list[types.Diagnostic]] = {}

    def opened(self, uri: str, language: str) -> None:
        self._paths[uri] = _file_path(uri) or self._stand_in(uri, language)
        self._open[self._paths[uri]] = uri
        self.changed(uri)

    def closed(self, uri: str) -> None:
        if path := self._paths.pop(uri, None):
            self._open.pop(path, None)
        self.changed()

    def changed(self, uri: str = "") -> None:
        # The editor has moved or dropped the marks in an edited text, so they are sent again even if they are the same.
        self._published = {other: found for other, found in self._published.items() if other != uri}
        texts = {path: self.workspace.get_text_document(uri).source for path, uri in self._open.items()}
        encoding = types.PositionEncodingKind(self.workspace.position_encoding or "utf-16").value
        self.checker.update(Project(texts, encoding), self._paths.get(uri))

    def _stand_in(self, uri: str, language: str) -> Path:
        """A path for a text that is no file, in a folder that does not exist; its includes are found one above."""
        name = re.sub(r"\W", "_", re.split("[:/]", uri)[-1])[:40] + (
            ".lex" if "lex" in language else ".gram" if "gram" in language else ".rul"
        )
        folder = f"unsaved-{hashlib.sha256(ascii(uri).encode()).hexdigest()[:16]}"
        return Path(os.path.abspath(self.workspace.root_path or os.curdir), folder, name)

    def path(self, uri: str) -> Path:
        return self._paths.get(uri) or _file_path(uri) or self._stand_in(uri, "")

    def _uri(self, path: Path) -> str:
        return self._open.get(path) or path.as_uri()

    async def locate(self, params: _Cursor) -> tuple[Index, Path, int, int]:
        project, path = self.checker.project, self.path(params.text_document.uri)
        index = await asyncio.to_thread(lambda: Index(project, project.entry(path)))
        return index, path, *project.text(path).place(params.position)

    def locations(self, project: Project, places: list[tuple[Path, Span]]) -> list[types.Location]:
        return [types.Location(self._uri(path), project.text(path).range(span)) for path, span in places]

    def _publish(self, project: Project, faults: list[Fault]) -> None:
        current: dict[str, list[types.Diagnostic]] = {uri: [] for uri in self._open.values()}
        # Sets that share a file find its faults twice.
        distinct = {
            (fault.problem.location.path, fault.problem.location[1:], fault.problem.message): fault for fault in faults
        }
        for (name, *_), fault in sorted(distinct.items()):
            current.setdefault(self._uri(Path(name)), []).append(diagnostic(fault, project.text(Path(name))))
        for uri in current | self._published:
            if current.get(uri, []) != self._published.get(uri):
                version = self.workspace.get_text_document(uri).version if uri in self._paths else None
                params = types.PublishDiagnosticsParams(uri, current.get(uri, []), version)
                self.text_document_publish_diagnostics(params)
        self._published = current

    def _log(self, message: str) -> None:
        self.window_log_message(types.LogMessageParams(types.MessageType.Log, message))


def _file_path(uri: str) -> Path | None:
    name = uris.to_fs_path(uri)
    # Editors write Windows drive letters small, and Python writes them large.
    return Path(os.path.abspath(re.sub(r"^[a-z]:", lambda drive: drive[0].upper(), name))) if name else None


def _follow_documents(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    def did_open(params: types.DidOpenTextDocumentParams) -> None:
        server.opened(params.text_document.uri, params.text_document.language_id)

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def did_change(params: types.DidChangeTextDocumentParams) -> None:
        server.changed(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def did_close(params: types.DidCloseTextDocumentParams) -> None:
        server.closed(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    def did_save(params: types.DidSaveTextDocumentParams) -> None:
        server.changed()

    @server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
    def did_change_on_disk(params: types.DidChangeWatchedFilesParams) -> None:
        server.changed()

    @server.feature(types.SHUTDOWN)
    def shutdown(params: None) -> None:
        server.was_shut_down = True


def _answer_questions(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_DEFINITION)
    async def definition(params: types.DefinitionParams) -> list[types.Location]:
        index, path, line, column = await server.locate(params)
        mention = index.mention_at(path, line, column)
        return server.locations(index.project, index.definitions(path, mention) if mention else [])

    @server.feature(types.TEXT_DOCUMENT_REFERENCES)
    async def uses(params: types.ReferenceParams) -> list[types.Location]:
        index, path, line, column = await server.locate(params)
        if not (mention := index.mention_at(path, line, column)):
            return []
        found = await asyncio.to_thread(references, index, path, mention, params.context.include_declaration)
        return server.locations(index.project, found)

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    async def hover(params: types.HoverParams) -> types.Hover | None:
        index, path, line, column = await server.locate(params)
        if not (found := describe(index, await server.checker.scope(index.entry), path, line, column)):
            return None
        markdown, span = found
        return types.Hover(
            types.MarkupContent(types.MarkupKind.Markdown, markdown), index.project.text(path).range(span)
        )

    @server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=["[", '"', "/"]))
    async def completion(params: types.CompletionParams) -> list[types.CompletionItem]:
        is_automatic = bool(params.context and params.context.trigger_character)
        return completions(*await server.locate(params), is_automatic)

    @server.feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
    async def symbols(params: types.DocumentSymbolParams) -> list[types.DocumentSymbol]:
        path = server.path(params.text_document.uri)
        return await asyncio.to_thread(outline, path, server.checker.project.text(path))


def serve() -> int:
    """Serves one editor over standard input and output. As the protocol asks, the status is 1 without a shutdown."""
    server = Server()
    _follow_documents(server)
    _answer_questions(server)
    # Otherwise Ctrl-C would wait for the thread that reads the input. There is nothing to save.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # pygls closes the stream at the end, so it gets one of its own.
    with open(sys.stdout.fileno(), "wb", closefd=False) as output:
        server.start_io(stdout=output)
    return 0 if server.was_shut_down else 1
