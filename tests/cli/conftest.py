import json
from pathlib import Path
from types import SimpleNamespace

import pytest

from upward_app.cli import main


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Runs `upward` in an empty folder. Each keyword is a file to write first, as text or as JSON."""
    monkeypatch.chdir(tmp_path)

    def run(line, **files):
        for name, content in files.items():
            Path(name).write_text(content if isinstance(content, str) else json.dumps(content), "utf-8")
        try:
            status = main(line.split())
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run
