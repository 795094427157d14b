"""The order in which the page's input sends its jobs. The test plays Python, and answers when it likes."""

import pytest

# An instance is a word, to which each edit adds a letter. A run's result is that word in capitals.
SET_UP = """async () => {
  const here = document.querySelector("script[type=module]").src;
  const { config } = await import(new URL("../source/config.js", here));
  Object.assign(config, { examples: [], controls: [] });
  const { InputDocument } = await import(new URL("../source/input/document.js", here));
  const { emit } = await import(new URL("../source/bus.js", here));
  const rest = () => new Promise((go) => setTimeout(go));
  window.fresh = async (editing) => {
    const python = { asked: [], open: null, rest };
    const end = (reply) => {
      python.open?.settle(reply);
      python.open = null;
    };
    const engine = {
      ask(op, fields) {
        if (python.open) throw new Error("two requests at once");
        document.body.dataset.engine = "busy";
        const { source, edit } = fields;
        python.asked.push(op === "run" ? `run ${source.text}` : `${edit.name} ${edit.to}`);
        return new Promise((settle) => { python.open = { op, ...fields, settle }; });
      },
      abandon: () => end(null),
      cancel: () => end(null),
      start() {},
    };
    python.answer = () => {
      const { op, source, instance, edit, result } = python.open;
      if (op === "run") end({ instance: source.text, result: { json: source.text.toUpperCase() } });
      else if (edit.width || result === instance.toUpperCase()) end({ instance: instance + edit.to });
      else throw new Error(`a gesture on ${instance} got the result ${result}`);
      return rest();
    };
    python.fail = () => {
      document.body.dataset.engine = "failed";
      end(null);
      return rest();
    };
    python.drain = async () => {
      while (!input.settled) await (python.open ? python.answer() : rest());
    };
    const input = new InputDocument(engine, { pause() {}, load() {}, step: 0, trace: { steps: [] } });
    input.load({ text: "s" });
    await python.drain();
    python.asked.length = 0;
    input.drawingWidth = editing ? () => 880 : null;
    return { input, python, emit };
  };
}"""
TWO_EDITS = 'input.edit({ name: "add", to: "a" }); input.edit({ name: "add", to: "b" })'


@pytest.fixture
def play(tab):
    tab.page.goto(f"{tab.base}bitonic/learn/")
    tab.page.evaluate(SET_UP)

    def play(script, *, editing):
        return tab.page.evaluate(
            f"""async (editing) => {{
              const {{ input, python, emit }} = await fresh(editing);
              {script};
              await python.drain();
              return [input.shown.instance, ...python.asked];
            }}""",
            editing,
        )

    return play


def test_jobs_are_sent_in_the_right_order(play):
    # A gesture builds on the last run. The graph editor runs the lesson once, at the end.
    assert play(TWO_EDITS, editing=False) == ["sab", "add a", "run sa", "add b", "run sab"]
    assert play(TWO_EDITS, editing=True) == ["sab", "add a", "add b", "run sab"]

    typing = 'for (const to of "abc") input.edit({ name: "read", to, burst: "typing", pause: 60000 })'
    after_typing = f'{typing}; input.edit({{ name: "add", to: "d" }})'
    assert play(after_typing, editing=True) == ["scd", "read c", "add d", "run scd"]

    running = 'input.edit({ name: "add", to: "a" }); await python.answer(); input.solve()'
    overtaken = f'{running}; input.edit({{ name: "add", to: "b" }})'
    assert play(overtaken, editing=True) == ["sab", "add a", "run sa", "add b", "run sab"]
    assert play(f'{running}; input.edit({{ name: "undo" }})', editing=False) == ["s", "add a", "run sa"]
    # A run that gave way to an edit is repeated, even if that edit changes nothing.
    in_vain = f'{running}; input.edit({{ name: "redo" }})'
    assert play(in_vain, editing=False) == ["sa", "add a", "run sa", "run sa"]

    loaded = f'{TWO_EDITS}; input.load({{ text: "x" }}); input.edit({{ name: "add", to: "c" }})'
    assert play(loaded, editing=True) == ["x", "add a", "run x"]


def test_no_edit_is_lost_to_a_failure_and_none_blocks_the_others(play):
    # The documents of earlier scripts hear these events too, but have nothing left to send.
    failure = 'await python.fail(); emit("restart")'
    assert play(f"{TWO_EDITS}; {failure}", editing=True) == ["sab", "add a", "add a", "add b", "run sab"]
    assert play(f"{TWO_EDITS}; {failure}; {failure}", editing=True) == [
        "sb",
        "add a",
        "add a",
        "add b",
        "run sb",
    ]
    failing_load = 'input.load({ text: "x" })' + f"; await python.rest(); {failure}" * 2
    assert play(failing_load, editing=False) == ["x", "run x", "run x", "run x"]
    cancel = 'await python.rest(); emit("cancel"); emit("engine", { state: "ready" })'
    cancelled_load = f'{TWO_EDITS}; input.load({{ text: "x" }}); {cancel}'
    assert play(cancelled_load, editing=True) == ["sab", "add a", "run x", "add a", "add b", "run sab"]
    assert play(f"{TWO_EDITS}; {cancel}", editing=False) == ["s", "add a"]
    # A run that is still waiting for its pause is cancelled too.
    waiting = 'input.solve(1); emit("cancel"); await new Promise((go) => setTimeout(go, 20))'
    answered = 'input.edit({ name: "add", to: "a" }); await python.answer()'
    assert play(f"{answered}; {waiting}", editing=True) == ["s", "add a"]
