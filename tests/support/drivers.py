"""Firefox and WebKit as the system has them, which Playwright cannot drive.

Both take the commands of WebDriver: Firefox over its Marionette socket, and WebKit over HTTP.
"""

import base64
import json
import os
import socket
import subprocess
import time
from contextlib import ExitStack, closing, contextmanager, suppress
from http.client import HTTPConnection

from PIL import ImageGrab

from support.hosts import Host, free_port, need, running
from tools import browsers

PATIENCE = 120
KEYS = {"ArrowRight": "\ue014", "End": "\ue010", "Enter": "\ue007", "Escape": "\ue00c"}
# Panel's widgets are in shadow roots.
PLACE_OF = """(selector, text) => {
  const within = (root) => [...root.querySelectorAll("*")]
    .flatMap((element) => (element.shadowRoot ? [element, ...within(element.shadowRoot)] : [element]));
  const element = within(document).find((e) => e.matches(selector) && e.getClientRects().length &&
    !e.disabled && (!text || e.textContent.trim() === text));
  element?.scrollIntoView({ block: "nearest", behavior: "instant" });
  const box = element?.getClientRects()[0];
  return box && { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
}"""


def awaited(attempt, what):
    """Return the first true result. Until a program listens, it is not there to be asked."""
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        with suppress(ConnectionRefusedError, FileNotFoundError):
            if result := attempt():
                return result
        time.sleep(0.3)
    raise TimeoutError(what)


class Driver:
    """One tab, as a user drives it. ``send(name, route, parameters)`` carries a command to the browser."""

    def __init__(self, send, screenshot):
        self.send, self.screenshot = send, screenshot
        send("SetTimeouts", "timeouts", {"script": PATIENCE * 1000})
        send("SetWindowRect", "window/rect", {"width": 1366, "height": 860})

    def open(self, address):
        self.send("Navigate", "url", {"url": address})

    def run(self, function, *arguments):
        script = {"script": f"return ({function})(...arguments)", "args": arguments}
        return self.send("ExecuteScript", "execute/sync", script)

    def until(self, selector):
        awaited(
            lambda: self.run("(selector) => Boolean(document.querySelector(selector))", selector), selector
        )

    def _act(self, kind, actions):
        self.send("PerformActions", "actions", {"actions": [{"type": kind, "id": kind, "actions": actions}]})

    def click(self, selector, text=""):
        place = awaited(lambda: self.run(PLACE_OF, selector, text), f"{selector} {text}")
        press = [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")]
        self._act("pointer", [{"type": "pointerMove", "duration": 0, **place}, *press])

    def press(self, key):
        self._act("key", [{"type": kind, "value": KEYS[key]} for kind in ("keyDown", "keyUp")])


@contextmanager
def _process(line, home, variables=None, **options):
    """Run a program that keeps its files, and its log, in the test's folder."""
    folders = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"), str(home))
    environment = os.environ | folders | {"DBUS_SESSION_BUS_ADDRESS": "disabled:"} | (variables or {})
    with (home / "log.txt").open("ab") as log:
        process = subprocess.Popen(line, env=environment, **{"stdout": log, "stderr": log} | options)
    with process:
        try:
            yield process
        finally:
            process.terminate()


@contextmanager
def firefox(home):
    need(browsers.firefox(), browsers.FIREFOX_ADVICE)
    with ExitStack() as stack:
        # Firefox has errands of its own on the web. They end at this proxy, which passes nothing on.
        dead_end = stack.enter_context(running(Host({}))).server_port
        port, proxy = free_port(), f"http://127.0.0.1:{dead_end}"
        settings = {
            "marionette.port": port,
            "network.proxy.type": 1,
            "network.proxy.http": "127.0.0.1",
            "network.proxy.http_port": dead_end,
            "network.proxy.ssl": "127.0.0.1",
            "network.proxy.ssl_port": dead_end,
            "network.proxy.allow_bypass": False,
            "network.proxy.failover_direct": False,
            "network.dns.disabled": True,
            "network.trr.mode": 5,
            "network.captive-portal-service.enabled": False,
            "network.connectivity-service.enabled": False,
            "datareporting.policy.dataSubmissionEnabled": False,
            "datareporting.healthreport.uploadEnabled": False,
            "services.settings.server": "data:,#remote-settings-dummy/v1",
            "browser.newtabpage.enabled": False,
            "dom.ipc.processPrelaunch.enabled": False,
            # A tour is over before optimised WebAssembly would repay its compilation.
            "javascript.options.wasm_optimizingjit": False,
        }
        lines = (f"user_pref({json.dumps(key)}, {json.dumps(value)});\n" for key, value in settings.items())
        (home / "user.js").write_text("".join(lines))
        variables = {"MOZ_REMOTE_SETTINGS_DEVTOOLS": "1", "MOZ_CRASHREPORTER_DISABLE": "1"}
        # Its helper programs take their proxy from the environment.
        for name, value in {"http": proxy, "https": proxy, "all": proxy, "no": "127.0.0.1"}.items():
            variables[f"{name}_proxy"] = variables[f"{name.upper()}_PROXY"] = value
        line = [browsers.firefox(), "--headless", "--marionette", "--no-remote", "--profile", home]
        stack.enter_context(_process(line, home, variables))
        connection = awaited(lambda: socket.create_connection(("127.0.0.1", port), 2 * PATIENCE), "Firefox")
        stream = stack.enter_context(stack.enter_context(connection).makefile("rb"))

        def receive():
            length = b""
            while (digit := stream.read(1)).isdigit():
                length += digit
            return json.loads(stream.read(int(length)))

        def send(name, _route, parameters):
            message = json.dumps([0, 1, f"WebDriver:{name}", parameters]).encode()
            connection.sendall(b"%d:%s" % (len(message), message))
            _, _, error, result = receive()
            assert not error, error
            return result and result.get("value")

        def screenshot(path):
            path.write_bytes(base64.b64decode(send("TakeScreenshot", "", {"full": False})))

        receive()
        send("NewSession", "", {"pageLoadStrategy": "normal"})
        yield Driver(send, screenshot)


@contextmanager
def webkit(home):
    need(browsers.webkit(), browsers.WEBKIT_ADVICE)
    with ExitStack() as stack:
        line = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1366x860x24"]
        screen = stack.enter_context(_process(line, home, stdout=subprocess.PIPE)).stdout.readline()
        port = free_port()
        variables = {
            "DISPLAY": f":{int(screen)}",
            "GDK_BACKEND": "x11",
            "NO_AT_BRIDGE": "1",
            "JSC_useOMGJIT": "false",
            "WEBKIT_DISABLE_COMPOSITING_MODE": "1",
        }
        stack.enter_context(_process([browsers.webkit(), f"--port={port}"], home, variables))

        def request(method, route, parameters=None):
            with closing(HTTPConnection("127.0.0.1", port, timeout=2 * PATIENCE)) as connection:
                connection.request(method, route, parameters and json.dumps(parameters))
                response = connection.getresponse()
                value = json.load(response)["value"]
            assert response.status == 200, value
            return value

        awaited(lambda: request("GET", "/status"), "WebKit")
        wishes = {"capabilities": {"alwaysMatch": {"proxy": {"proxyType": "direct"}}}}
        session = f"/session/{request('POST', '/session', wishes)['sessionId']}"
        stack.callback(request, "DELETE", session)
        yield Driver(
            lambda _, route, parameters: request("POST", f"{session}/{route}", parameters),
            # The driver's own command for this may never answer, so the picture is of the screen.
            lambda path: ImageGrab.grab(xdisplay=variables["DISPLAY"]).save(path),
        )
