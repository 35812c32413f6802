import re
from pathlib import Path

from service import page
from solver_core import PRESETS, SolveRequest
from solver_core.traits import METHODS


def test_the_page_and_all_that_it_loads_are_served_from_here(service):
    http, paths = service.http, ["/", "/article"]
    for path in paths:
        response = http.get(path)
        assert response.status_code == 200
        expected = {"js": "text/javascript", "css": "text/css", "": "text/html"}
        assert response.headers["content-type"].startswith(expected[path.partition(".")[2]])
        assert "default-src 'self'" in response.headers["content-security-policy"]
        names = re.findall(r'"(?:/static|\.)/([\w.]+)"', response.text)
        paths += {f"/static/{name}" for name in names} - set(paths)
    assert {"/static/page.css", "/static/chart.js", "/static/sheet.js"} <= set(paths)
    assert http.get("/static/__init__.py").status_code == 404
    assert not set(paths) & set(http.get("/openapi.json").json()["paths"])


def test_no_script_names_a_method():
    for script in Path(page.__file__).parent.glob("static/*.js"):
        assert not set(METHODS) & set(re.findall(r'"(\w+)"', script.read_text())), script.name


def test_every_preset_has_the_method_that_the_page_leaves_to_the_service():
    for _, request in PRESETS.values():
        assert SolveRequest(model=request.model).method == request.method
