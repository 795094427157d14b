"""``python -m upward_app`` is the ``upward`` command."""

import sys

if __name__ == "__main__":
    from upward_app.cli import main

    sys.exit(main())
