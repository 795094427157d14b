"""A plain static server, and a lesson page as a user drives it."""

import json
import re
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import quote

from support.course import example
from upward_app.site import STATIC

AXE = Path(__file__).parents[2] / "node_modules/axe-core/axe.min.js"
SUB_PATH = "/some/course/"
# Each rule has a fixed impact, so those of the lesser faults need not run. Contrast is half of the work, so
# of the texts that have one colour and size, in one nest of tags and classes, only the first three are tried.
SERIOUS = """async () => {
  const contrast = axe._audit.rules.find((rule) => rule.id === "color-contrast");
  const [usual, tried] = [(contrast.usual ??= contrast.matches), {}];
  const nest = (node) => node ? `${nest(node.parentElement)} ${node.localName}.${node.classList}` : "";
  contrast.matches = (node, ...rest) => {
    const { color, fill, backgroundColor, fontSize } = getComputedStyle(node);
    const kind = [nest(node), color, fill, backgroundColor, fontSize].join();
    return (tried[kind] ??= 0) < 3 && usual(node, ...rest) && ++tried[kind] > 0;
  };
  const lesser = axe._audit.rules.filter((rule) => ["minor", "moderate"].includes(rule.impact));
  const rules = Object.fromEntries(lesser.map((rule) => [rule.id, { enabled: false }]));
  return (await axe.run({ rules, resultTypes: ["violations"] })).violations;
}"""
FOLLOW = """(address) => {
  history.replaceState(null, "", `#${address}`);
  dispatchEvent(new HashChangeEvent("hashchange"));
}"""


class Handler(SimpleHTTPRequestHandler):
    """Serves the site under a sub-path only, so that an absolute address fails.

    Beside the bundles in ``js/`` it serves ``source/``, for the tests that call single modules.
    """

    def translate_path(self, path):
        if module := re.fullmatch(rf"{SUB_PATH}assets/\w+/source/([\w/-]+\.js)", path):
            return str(STATIC / "js" / module[1])
        return super().translate_path(
            "/" + path.removeprefix(SUB_PATH) if path.startswith(SUB_PATH) else "/-"
        )

    def log_message(self, *_):
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 64

    def handle_error(self, *_):
        """A page that is closed drops its connections."""


@contextmanager
def serving(folder, port=0):
    with Server(("127.0.0.1", port), partial(Handler, directory=str(folder))) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_address[1]}{SUB_PATH}"
        finally:
            server.shutdown()


def instance_address(instance):
    return f"instance={quote(json.dumps(instance))}"


class Tab:
    """A Playwright page, with the verbs of a lesson."""

    def __init__(self, page, base):
        self.page, self.base = page, base

    def open(self, slug, address=""):
        self.page.goto(f"{self.base}{slug}/index.html#{address}")
        self.page.wait_for_selector("body[data-step]")
        return self

    def follow(self, address):
        """Follow a link to the lesson that is open, even if its address is the present one."""
        with self.new_view():
            self.page.evaluate(FOLLOW, address)
        return self

    def without_python(self):
        """Keep the engine loading for ever. Examples play all the same, and the test takes half the time."""
        self.page.add_init_script("window.Worker = class {}")
        return self

    def with_engine(self, slug):
        """Give scripts an `engine` of their own, on a page that starts no other."""
        self.page.goto(f"{self.base}{slug}/learn/")
        self.page.evaluate(
            """async (slug) => {
              const here = document.querySelector("script[type=module]").src;
              window.engine = new (await import(new URL("../source/engine.js", here))).Engine(slug);
            }""",
            slug,
        )
        return self

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def until(self, **state):
        """Wait until the body has these data attributes."""
        self.page.wait_for_selector("body" + "".join(f'[data-{k}="{v}"]' for k, v in state.items()))

    @contextmanager
    def new_view(self):
        """Wait, after the block, until the page shows the reply to what was done in it."""
        self.page.evaluate(
            "window.seen = false; document.addEventListener('upward:view', () => { seen = true }); 0"
        )
        yield
        self.page.wait_for_function("seen")

    def type_input(self, text):
        if not self.page.locator("#source").is_visible():
            self.button("Edit").click()
        self.page.locator("#source").fill(text)
        with self.new_view():
            self.button("Run").click()

    def choose_example(self, slug, name):
        self.page.get_by_label("Example", exact=True).select_option(f"Example: {example(slug, name).title}")

    def choose_file(self, name, content):
        with self.new_view():
            with self.page.expect_file_chooser() as chooser:
                self.button("Open file").click()
            chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": content})

    def random(self, size, seed):
        self.button("Size and seed").click()
        self.page.locator("[name=size]").fill(str(size))
        self.page.locator("[name=seed]").fill(str(seed))
        self.button("Make").click()

    def marks(self, stage=0, source="nodes"):
        """The columns of a Bokeh data source, once the stage is at rest."""
        self.page.wait_for_function("!document.querySelector('[data-moving]')")
        return self.page.evaluate(
            """([stage, name]) => Bokeh.documents[0].get_model_by_name(`stage-${stage}`)
                 .renderers.find((r) => r.name === name).data_source.data""",
            [stage, source],
        )

    def empty_pictures(self):
        """A picture's shapes are hidden from screen readers, but axe-core would visit each of them."""
        self.page.evaluate(
            "for (const svg of document.querySelectorAll('svg[aria-hidden=true]')) svg.replaceChildren()"
        )
        return self

    def violations(self):
        """What axe-core finds serious or critical."""
        if not self.page.evaluate("'axe' in window"):
            self.page.evaluate(AXE.read_text("utf-8"))
        serious = [v for v in self.page.evaluate(SERIOUS) if v["impact"] in ("serious", "critical")]
        return [(v["id"], [(n["target"], n["failureSummary"]) for n in v["nodes"][:3]]) for v in serious]

    @property
    def step(self):
        return int(self.page.get_attribute("body", "data-step"))

    @property
    def steps(self):
        return int(self.page.get_attribute("body", "data-steps"))

    @property
    def caption(self):
        return self.page.get_by_test_id("caption").text_content()

    @property
    def error(self):
        return self.page.get_by_test_id("error").text_content()

    @property
    def result(self):
        return json.loads(self.page.get_by_test_id("result").get_attribute("data-json"))
