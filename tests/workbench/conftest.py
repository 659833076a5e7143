import http.client
import json
import threading
from contextlib import ExitStack

import pytest

from rulsys.api import request_for
from rulsys.compiler.locating import find_entry
from rulsys.formats.copies import copy_rule_set
from rulsys.workbench import server
from rulsys.workbench.actions import Actions
from rulsys.workbench.workspace import Workspace


class Bench:
    """A client of a running workbench."""

    def __init__(self, listener):
        self.url = server.address(listener)
        self.host, self.port = listener.getsockname()

    def send(self, method, path, body=None, headers=None):
        connection = http.client.HTTPConnection(self.host, self.port)
        try:
            connection.request(method, path, body, {"Content-Type": "application/json"} | (headers or {}))
            response = connection.getresponse()
            return response.status, response.read()
        finally:
            connection.close()

    def ask(self, action, status=200, **body):
        got, content = self.send("POST", f"/api/{action}", json.dumps(body))
        assert got == status, content
        return content if action == "export" and got == 200 else json.loads(content)

    def build(self, file=None, old="", new=""):
        """Compiles the rules, with one unsaved replacement."""
        drafts = {file: self.ask("open", file=file)["text"].replace(old, new)} if file else {}
        return self.ask("compile", drafts=drafts)


@pytest.fixture
def folder(tmp_path):
    return copy_rule_set("starter", tmp_path / "mine").parent


@pytest.fixture
def serve(tmp_path):
    with ExitStack() as stack:

        def start(rules, **options):
            listener = stack.enter_context(server.listen(0))
            actions = Actions(Workspace(request_for(find_entry(rules), **options)), tmp_path)
            running = server.make_server(actions, listener)
            thread = threading.Thread(target=running.run, args=([listener],))
            thread.start()
            stack.callback(thread.join)
            stack.callback(setattr, running, "should_exit", True)
            return Bench(listener)

        yield start


@pytest.fixture
def bench(serve, folder):
    return serve(folder)
