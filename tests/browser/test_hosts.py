"""The real site on nginx, on IIS and in a learning platform; and what a page says if it cannot start."""

import base64
import random
import re
import subprocess
import time

import pytest
from playwright.sync_api import expect

import upward
from support.browser import Tab, instance_address
from support.hosts import FRAME, POLICY, Host, free_port, html, need, one_lesson, running
from tools import nginx

SLUG = "hamiltonian"
PLAYER, TUTORIAL, PRACTICE = (f"{SLUG}/{part}index.html" for part in ("", "learn/", "practice/"))
DIAMOND = {"edges": [["s", "a"], ["s", "b"], ["a", "t"], ["b", "t"]]}
SOON = {"timeout": 60_000}


@pytest.fixture(scope="module")
def files(site):
    return one_lesson(site, SLUG)


@pytest.fixture
def host(files):
    with running(Host(files)) as host:
        yield host


@pytest.fixture
def page(browser):
    with browser.new_context(service_workers="block", viewport={"width": 1366, "height": 768}) as context:
        context.set_default_timeout(60_000)
        yield context.new_page()


@pytest.fixture
def nginx_address(site, tmp_path):
    need(nginx.present(), nginx.ADVICE)
    port = free_port()
    folders = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    (tmp_path / "nginx.conf").write_text(f"""
        daemon off; master_process off; pid nginx.pid; events {{}}
        http {{
            include {nginx.root()}/etc/nginx/mime.types; default_type application/octet-stream; gzip on;
            access_log off; {"".join(f"{name}_temp_path {name};" for name in folders)}
            server {{ listen 127.0.0.1:{port}; root {site}; }}
        }}""")
    line = [nginx.root() / "usr/sbin/nginx", "-e", "stderr", "-p", tmp_path, "-c", "nginx.conf"]
    with subprocess.Popen(line) as server:
        try:
            # It writes this file once it listens.
            while not (tmp_path / "nginx.pid").exists():
                assert server.poll() is None
                time.sleep(0.02)
            yield f"http://127.0.0.1:{port}/"
        finally:
            server.terminate()


@pytest.mark.long
def test_on_nginx_python_starts_and_one_visit_saves_the_whole_site(new_tab, nginx_address, site):
    tab = new_tab(nginx_address, service_workers="allow").open(SLUG, instance_address(DIAMOND))
    assert tab.result == upward.solve(SLUG, DIAMOND)
    tab.page.goto(nginx_address)
    expect(tab.page.locator("#offline")).to_contain_text("Ready for offline use", timeout=90_000)
    saved = tab.page.evaluate(
        "async () => (await (await caches.open((await caches.keys())[0])).keys()).length"
    )
    assert saved == sum(path.is_file() for path in site.rglob("[!.]*")) - len(["sw.js"])


def framed(page, host, path, frame=FRAME):
    """Open a page of the site in a frame of a learning platform, which has another origin."""
    frame = re.sub(r'src="[^"]*"', f'src="{host.address}{path}"', frame)
    with running(Host({"index.html": frame.encode()})) as platform:
        page.goto(platform.address)
    return page.frames[1]


@pytest.mark.long
def test_on_iis_with_the_documented_policy_and_frame_everything_works(page, host):
    host.headers = {"Content-Security-Policy": POLICY}
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    complaints = []
    page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(error))
    frame = framed(page, host, PLAYER)
    tab = Tab(frame, host.address)
    tab.until(step=0, engine="ready")

    def changes_the_result(action):
        before = frame.get_attribute("#result", "data-json")
        action()
        expect(frame.locator("#result")).not_to_have_attribute("data-json", before, **SOON)

    changes_the_result(tab.button("Random").click)
    tab.button("Size and seed").click()
    frame.locator("[name=seed]").fill("7")
    changes_the_result(lambda: frame.locator("[name=seed]").press("Enter"))

    tab.button("Share").click()
    frame.get_by_text("The link is copied").wait_for()
    frame.locator("#share").get_by_role("button", name="Close").click()
    tab.button("Export").click()
    frame.get_by_label("PNG").check()
    frame.locator("#export img").wait_for()
    with page.expect_download() as download:
        tab.button("Download").click()
    assert download.value.path().read_bytes().startswith(b"\x89PNG")
    expect(frame.locator("#startup")).to_be_hidden()
    assert complaints == []


def explains(page, words):
    expect(page.locator(".banner:visible")).to_have_text([re.compile(words)], **SOON)


def is_readable(page):
    """The tutorial shows its text, and each step of its proofs in a picture of some size."""
    expect(page.locator("main .text p").first).to_be_visible()
    pictures = [page.locator(f"{part} .canvas > svg").first.bounding_box() for part in (".screen", ".strip")]
    return all(box and min(box["width"], box["height"]) > 150 for box in pictures)


def policy(text):
    return lambda host, page: host.headers.update({"Content-Security-Policy": text})


def rule(ending, answer):
    return lambda host, page: setattr(host, "rule", lambda path: answer if path.endswith(ending) else None)


def shared_chunk(answer):
    """Spoil the script that holds the bus, which every page imports."""

    def spoil(host, page):
        (path,) = (path for path, code in host.files.items() if b"new CustomEvent(`upward:" in code)
        rule(path, answer)(host, page)

    return spoil


OBSTACLES = {
    "no inline styles": (policy("default-src 'self'"), "Policy forbids .* style-src lacks 'unsafe-inline'"),
    "no scripts": (policy("script-src 'none'"), "cannot start its scripts(.|\n)*Content-Security-Policy"),
    "a missing import": (shared_chunk(html("", 404)), r"js/chunk-\w+\.js is missing: .* 404"),
    "a wrong type": (
        shared_chunk((200, {"Content-Type": "text/plain"}, b"")),
        r"js/chunk-\w+\.js as text/plain",
    ),
    "a broken script": (
        shared_chunk((200, {"Content-Type": "text/javascript"}, b"export const = 1")),
        "could not start.*SyntaxError",
    ),
    "an old browser": (
        lambda host, page: page.add_init_script("delete HTMLElement.prototype.popover"),
        "too old .* Firefox 125 or Safari 17",
    ),
}


@pytest.mark.parametrize("name", OBSTACLES)
def test_a_page_that_cannot_start_names_the_cause_and_a_tutorial_stays_readable(page, host, name):
    obstruct, words = OBSTACLES[name]
    obstruct(host, page)
    for path in (PLAYER, PRACTICE, TUTORIAL):
        page.goto(host.address + path)
        explains(page, words)
        expect(page.locator("#player")).to_be_hidden()
    assert is_readable(page)


@pytest.mark.parametrize(
    ("allowed", "lacking"), [("allow-scripts", "allow-same-origin"), ("", "allow-scripts")]
)
def test_a_sandboxed_frame_names_what_it_lacks(page, host, allowed, lacking):
    for path in (PLAYER, PRACTICE, TUTORIAL):
        frame = framed(
            page, host, path, f'<iframe src="" sandbox="{allowed}" width="1200" height="700"></iframe>'
        )
        explains(frame, f"sandboxed frame(.|\n)*{lacking}")
    assert is_readable(frame)


def test_opened_from_a_file_a_page_says_how_to_serve_it(page, site):
    for path in ("index.html", PLAYER, PRACTICE, TUTORIAL):
        page.goto((site / path).as_uri())
        explains(page, "python3 -m http.server")
    assert is_readable(page)


def test_a_player_names_a_missing_bundle(page, host):
    rule("/bokeh.min.js", html("", 403))(host, page)
    page.goto(host.address + PLAYER)
    explains(page, r"bokeh\.min\.js is missing: .* 403")


@pytest.mark.parametrize(
    ("forbidding", "words"),
    [
        (POLICY.replace("'wasm-unsafe-eval'", ""), "wasm-unsafe-eval"),
        (f"{POLICY}; worker-src 'none'", "worker-src"),
    ],
    ids=["WebAssembly", "workers"],
)
def test_a_policy_that_only_stops_python_is_named_and_examples_play(page, host, forbidding, words):
    policy(forbidding)(host, page)
    page.goto(host.address + PLAYER)
    explains(page, f"Policy forbids .*{words}")
    page.get_by_role("button", name="Next step").click()
    page.wait_for_selector("body[data-step='1']")
    page.goto(host.address + PRACTICE)
    explains(page, f"Policy forbids .*{words}")


def test_a_practice_page_names_the_data_that_is_missing(page, host):
    host.rule = lambda path: html("", 404) if path.endswith((".json", ".bin")) else None
    page.goto(host.address + PRACTICE)
    expect(page.locator("#problems")).to_contain_text(re.compile(r"\.(json|bin) .*404"), **SOON)
    page.get_by_test_id("code-run").click()
    expect(page.get_by_test_id("code-verdict")).to_contain_text(re.compile(r"\.bin .*404"), **SOON)


def test_a_link_that_firefox_could_not_open_is_not_offered(page, host):
    name = base64.b64encode(random.Random(0).randbytes(900_000)).decode()
    # The page takes this for the reply of Python to an input of the visitor's own.
    view = next(text for path, text in host.files.items() if f"/examples/{SLUG}/" in path).decode()
    worker = f"""const view = {{ ...{view}, instance: '{{"vertices": ["{name}"]}}' }};
        onmessage = () => postMessage({{ reply: JSON.stringify(view) }});
        postMessage({{ ready: true }});"""
    rule("/worker.js", (200, {"Content-Type": "text/javascript"}, worker.encode()))(host, page)
    tab = Tab(page, host.address).open(SLUG, instance_address(DIAMOND))
    tab.button("Share").click()
    expect(page.locator("#share-status")).to_contain_text("too large for a link")
    assert page.input_value("#share-link") == page.input_value("#share-embed") == ""
    page.wait_for_function("location.hash.length > 2 ** 20")
