"""The SPQR-tree that is climbed, on its stage."""

from upward.completion.events import ROOT
from upward.spqr import RootedTree
from upward_app.lessons._trees.tree_view import draw_tree, label, title, tree_id
from upward_app.scene.layer import Stage
from upward_app.scene.theme import Role


class Tree:
    """Nodes are numbered by type, in the order of the climb. They are faint until it starts."""

    def __init__(self, stage: Stage, rooted: RootedTree[str]) -> None:
        self.stage, self.rooted = stage, rooted
        inner = [i for i in rooted.bottom_up() if rooted.branches[i].type != "Q"]
        self.titles, self.labels = {ROOT: "$Q$"}, {ROOT: "Q"}
        for place, i in enumerate(inner):
            kind = rooted.branches[i].type
            number = sum(rooted.branches[j].type == kind for j in inner[: place + 1])
            self.titles[i], self.labels[i] = title(kind, number), label(kind, number)
        below = {i: [c for c in rooted.branches[i].children if c in self.labels] for i in inner}
        draw_tree(stage, ROOT, below | {ROOT: [rooted.top]}, self.labels)
        for i in self.labels:
            self.mark(i, "muted")

    def mark(self, node: int, role: Role) -> None:
        """Give a node a role that lasts."""
        self.stage.change(tree_id(node), role=role)
