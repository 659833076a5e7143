"""Serves the page, the editor component and the actions, on the loopback interface."""

import json
import mimetypes
import socket
from pathlib import Path

import rocher
import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from rulsys.language.errors import InputError, RulsysError
from rulsys.workbench.actions import Actions, Json
from rulsys.workbench.builds import Forgotten
from rulsys.workbench.guard import Guard
from rulsys.workbench.workspace import ChangedOnDisk

_LOOPBACK = "127.0.0.1"
_USUAL_PORT = 8765
_LARGEST_REQUEST = 50_000_000
_STATUS = {ChangedOnDisk: 409, Forgotten: 410}


def listen(port: int | None) -> socket.socket:
    """Without a port: the usual one, or any if that is taken."""
    try:
        return socket.create_server((_LOOPBACK, _USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return listen(0)
        reason = (error.strerror or "").partition(" (")[0]
        raise InputError(f"rulsys: error: cannot use port {port}: {reason}; choose another with --port") from None


def address(listener: socket.socket) -> str:
    return f"http://{_LOOPBACK}:{listener.getsockname()[1]}/"


def make_server(actions: Actions, listener: socket.socket) -> uvicorn.Server:
    """Start it with `run([listener])`."""

    async def act(request: Request) -> Response:
        action = actions.by_name.get(request.path_params["name"])
        if action is None:
            return _json({"error": "there is no such action"}, 404)
        try:
            result = await run_in_threadpool(action, await _body(request))
        except RulsysError as error:
            return _json({"error": str(error).removeprefix("rulsys: error: ")}, _STATUS.get(type(error), 400))
        except OSError as error:
            return _json({"error": f"{error.filename}: {error.strerror}"}, 400)
        return Response(result, media_type="application/octet-stream") if isinstance(result, bytes) else _json(result)

    # Windows may have scripts registered as plain text, which browsers refuse to run.
    mimetypes.add_type("text/javascript", ".js")
    routes = [
        Route("/api/{name}", act, methods=["POST"]),
        Mount("/vs", StaticFiles(directory=rocher.path())),
        Mount("/", StaticFiles(directory=Path(__file__).parent / "page", html=True)),
    ]
    app = Guard(Starlette(routes=routes), listener.getsockname()[1])
    return uvicorn.Server(
        uvicorn.Config(app, log_level="error", lifespan="off", ws="none", proxy_headers=False, server_header=False)
    )


async def _body(request: Request) -> Json:
    data = bytearray()
    try:
        async for chunk in request.stream():
            data += chunk
            if len(data) > _LARGEST_REQUEST:
                raise InputError("this is too large for the workbench")
        body = json.loads(data, parse_int=float)
    except (ValueError, RecursionError, ClientDisconnect):
        body = None
    if not isinstance(body, dict):
        raise InputError("the request must be a JSON object")
    return body


def _json(value: Json, status: int = 200) -> Response:
    return Response(json.dumps(value, separators=(",", ":")), status, media_type="application/json")
