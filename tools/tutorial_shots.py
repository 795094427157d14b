"""Screenshots of a tutorial, for its author: ``python -m tools.tutorial_shots SLUG DIR [FIGURE ...]``.

Without a figure it shows the whole page. With ``FIGURE`` it gives a contact sheet of all that figure's steps,
and with ``FIGURE=MOVE,MOVE,…`` one picture after each move. A move is the label of a button (``Next``), the
id of a mark (``v:a``), a drag (``v:a@30 -20``: right and up, in pixels), or a slider and its value
(``Size@7``). ``--phone`` and ``--dark`` change the screen.

To be quick it builds the tutorial alone, and answers the page's requests with this Python, not Pyodide.
"""

import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from io import BytesIO
from mimetypes import guess_type
from pathlib import Path

from PIL import Image
from playwright.sync_api import Locator, Page, sync_playwright

from tools.chromium import launch
from upward_app import lessons
from upward_app.engine.requests import handle
from upward_app.site.build import static_files
from upward_app.site.pages import Pages
from upward_app.site.scripts import site_scripts
from upward_app.site.tutorials import tutorial_files

_WORKER = b"""onmessage = async ({data}) =>
  postMessage({reply: await (await fetch("ask", {method: "POST", body: data.request})).text()});
postMessage({ready: true, reply: "null"});"""
_AT_REST = "!document.querySelector('[data-moving], [data-waiting]')"


def _server(slug: str) -> ThreadingHTTPServer:
    pages = Pages(lessons.course(), "assets/draft", print)
    files = {name: text.encode() for name, text in tutorial_files(pages, [slug]).items()}
    scripts = site_scripts(print) | {"js/worker.js": _WORKER}
    files |= static_files(pages) | {f"assets/draft/{name}": content for name, content in scripts.items()}

    class Handler(BaseHTTPRequestHandler):
        def _send(self, content: bytes | None) -> None:
            self.send_response(404 if content is None else 200)
            self.send_header("content-type", guess_type(self.path)[0] or "text/plain")
            self.end_headers()
            self.wfile.write(content or b"")

        def do_GET(self) -> None:
            self._send(files.get(self.path[1:]))

        def do_POST(self) -> None:
            self._send(handle(self.rfile.read(int(self.headers["content-length"])).decode()).encode())

        def log_message(self, *_: object) -> None:
            pass

    return ThreadingHTTPServer(("127.0.0.1", 0), Handler)


def move(figure: Locator, words: str) -> None:
    """Make one move in a figure, and wait for its outcome."""
    page, (target, _, amount) = figure.page, words.partition("@")
    mark = figure.locator(f'[data-mark="{target}"]').first
    if not mark.count():
        if amount:
            figure.get_by_role("slider", name=target).fill(amount)
        else:
            figure.get_by_role("button", name=target, exact=True).first.click()
    elif amount and (box := mark.bounding_box()):
        (right, up), x, y = (
            map(float, amount.split()),
            box["x"] + box["width"] / 2,
            box["y"] + box["height"] / 2,
        )
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(x + right, y - up, steps=2)
        page.mouse.up()
    else:
        mark.click()
    figure.locator(".pane.awake").last.wait_for()
    page.wait_for_function(_AT_REST)


def _shot(figure: Locator) -> Image.Image:
    figure.page.wait_for_timeout(120)
    return Image.open(BytesIO(figure.screenshot()))


def _advance(figure: Locator) -> bool:
    """Go to the next step, by trying each answer if there is a question."""
    step = figure.get_attribute("data-step")
    for button in figure.locator(".asking button, .controls > .primary:visible").all():
        button.click(force=True)
        figure.page.wait_for_timeout(100)
        if figure.locator(".pane.awake").count() == 0:
            figure.locator(".pane.awake").last.wait_for()
        if figure.get_attribute("data-step") != step:
            return True
    return False


def figure_sheet(page: Page, request: str, path: Path) -> None:
    """Save the pictures that ``FIGURE`` or ``FIGURE=MOVE,…`` asks for, two in a row."""
    name, _, moves = request.partition("=")
    figure = page.locator(f"#figure-{name}")
    figure.scroll_into_view_if_needed()
    shots = [] if moves else [_shot(figure)]
    for words in filter(None, moves.split(",")):
        move(figure, words)
        shots.append(_shot(figure))
    while not moves and figure.get_attribute("data-live") is not None and _advance(figure):
        shots.append(_shot(figure))
    width, height = (max(shot.size[axis] for shot in shots) for axis in (0, 1))
    sheet = Image.new("RGB", (width * min(len(shots), 2), height * ((len(shots) + 1) // 2)), "grey")
    for i, shot in enumerate(shots):
        sheet.paste(shot, (i % 2 * width, i // 2 * height))
    sheet.save(path)
    print(path)


def page_sheets(page: Page, stem: Path) -> None:
    """Save the whole page in pieces. On a phone, four pieces stand side by side."""
    whole = Image.open(BytesIO(page.screenshot(full_page=True)))
    columns, height = (4, 1200) if whole.width < 600 else (1, 1400)
    for number, top in enumerate(range(0, whole.height, columns * height)):
        sheet = Image.new("RGB", (columns * whole.width, height))
        for i in range(columns):
            sheet.paste(
                whole.crop((0, top + i * height, whole.width, top + (i + 1) * height)), (i * whole.width, 0)
            )
        sheet.save(path := f"{stem}-{number}.png")
        print(path)


def main(arguments: list[str]) -> None:
    slug, folder, *requests = (word for word in arguments if not word.startswith("--"))
    phone, dark = "--phone" in arguments, "--dark" in arguments
    Path(folder).mkdir(parents=True, exist_ok=True)
    with _server(slug) as server, sync_playwright() as playwright:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page = launch(playwright).new_page(
            viewport={"width": 390, "height": 844} if phone else {"width": 1366, "height": 768},
            color_scheme="dark" if dark else "light",
            reduced_motion="reduce",
            service_workers="block",
        )
        page.on("pageerror", lambda error: print("page error:", error))
        page.goto(f"http://127.0.0.1:{server.server_address[1]}/{slug}/learn/index.html")
        page.wait_for_selector("body[data-figures]")
        for number, request in enumerate(requests):
            figure_sheet(page, request, Path(folder) / f"{slug}-{request.partition('=')[0]}-{number}.png")
        if not requests:
            page_sheets(page, Path(folder) / f"{slug}{'-phone' * phone}")
        server.shutdown()


if __name__ == "__main__":
    main(sys.argv[1:])
