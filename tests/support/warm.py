"""A lesson's page that stays open from test to test, since loading it costs more than most tests do."""

from support.browser import Tab

SCREEN = {"width": 1366, "height": 768}
USUAL_LESSON = "bitonic"

PUT_AWAY = """() => {
  const send = (name, detail) => document.dispatchEvent(new CustomEvent(`upward:${name}`, { detail }));
  for (const dialog of document.querySelectorAll("dialog[open]")) dialog.close();
  send("escape");
  send("edit", false);
  send("mode", "watch");
  send("speed", 1);
  document.activeElement.blur();
  scrollTo(0, 0);
  localStorage.clear();
}"""


def lesson_of(item):
    """The lesson that a test wants warm: that of its marker `lesson`, or of its parameter `slug`."""
    if marker := item.get_closest_marker("lesson"):
        return marker.args[0]
    return item.callspec.params.get("slug", USUAL_LESSON) if hasattr(item, "callspec") else USUAL_LESSON


class WarmTab(Tab):
    """It loads its lesson once, and opens each further address as a link within the page.

    Undo still leads to the inputs of earlier tests. Routes and initial scripts stay too.
    """

    slug = None
    _device = None

    def open(self, slug, address=""):
        assert slug == self.slug, f"Mark this test with lesson({slug!r})."
        return super().open(slug, address) if self.page.url == "about:blank" else self.follow(address)

    def gliding(self):
        self.page.emulate_media(reduced_motion="no-preference")
        return self

    def on_a_dark_phone(self):
        self._become({"width": 390, "height": 800}, "dark", touch=True)
        return self

    def put_away(self):
        """Leave the page as the next test expects it."""
        if self.page.url != "about:blank":
            self.page.mouse.move(0, 0)
            self.page.evaluate(PUT_AWAY)
            self.page.wait_for_function("!document.fullscreenElement")
        self._become(SCREEN, "light", touch=False)

    def _become(self, screen, scheme, *, touch):
        self._device = self._device or self.page.context.new_cdp_session(self.page)
        self._device.send("Emulation.setTouchEmulationEnabled", {"enabled": touch})
        self.page.set_viewport_size(screen)
        self.page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
