"""Where the build gets its wheels. Expected sums are computed here, from the content that the test made."""

import hashlib
import threading
import zipfile

import pytest

from sitebuild import server, wheels
from sitebuild.project import BuildError

NAME = "numpy-0-py3-none-any.whl"
CONTENT = b"the true wheel"
SUM = hashlib.sha256(CONTENT).hexdigest()


@pytest.fixture
def cache(tmp_path):
    return tmp_path / "cache"


def folder_with(folder, content):
    folder.mkdir()
    (folder / NAME).write_bytes(content)
    return folder


@pytest.fixture
def url(tmp_path):
    folder_with(tmp_path / "true", CONTENT)
    folder_with(tmp_path / "false", b"something else")
    with server.listen(tmp_path, 0) as listening:
        threading.Thread(target=listening.serve_forever, args=(0.01,)).start()
        yield f"http://127.0.0.1:{listening.server_port}"
        listening.shutdown()


def test_a_url_gives_the_wheel(url, cache):
    assert wheels.obtain(NAME, SUM, [wheels.at(f"{url}/true/")], cache).read_bytes() == CONTENT


def test_missing_and_altered_wheels_are_passed_over(url, tmp_path, cache):
    places = [f"{url}/absent", f"{url}/false", str(tmp_path / "absent"), str(tmp_path / "true")]
    assert wheels.obtain(NAME, SUM, map(wheels.at, places), cache).read_bytes() == CONTENT


def test_failure_names_each_source_and_its_cause(url, cache):
    with pytest.raises(BuildError, match=r"(?s)absent: HTTP Error 404.*false: its SHA-256.*--wheels"):
        wheels.obtain(NAME, SUM, [wheels.at(f"{url}/absent"), wheels.at(f"{url}/false")], cache)
    assert not cache.exists()


def test_the_cache_comes_first(cache):
    assert wheels.obtain(NAME, SUM, [], folder_with(cache, CONTENT)).read_bytes() == CONTENT


def test_a_damaged_cache_is_replaced(url, cache):
    kept = wheels.obtain(NAME, SUM, [wheels.at(f"{url}/true")], folder_with(cache, CONTENT[:5]))
    assert kept.read_bytes() == CONTENT


def test_the_carrier_is_downloaded_without_its_dependencies(tmp_path, cache, monkeypatch):
    with zipfile.ZipFile(tmp_path / "carrier-1-py3-none-any.whl", "w") as carrier:
        carrier.writestr(wheels.CARRIER_FOLDER + NAME, CONTENT)
        carrier.writestr("carrier-1.dist-info/WHEEL", "Wheel-Version: 1.0\nTag: py3-none-any\n")
        about = "Metadata-Version: 2.1\nName: carrier\nVersion: 1\nRequires-Python: <3.12\nRequires-Dist: absent\n"
        carrier.writestr("carrier-1.dist-info/METADATA", about)
    monkeypatch.setattr(wheels, "CARRIER", "carrier==1")
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    assert wheels.obtain(NAME, SUM, [wheels.carrier(tmp_path / "scratch")], cache).read_bytes() == CONTENT
