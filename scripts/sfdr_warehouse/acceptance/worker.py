"""The child process of `child.py`: one JSON request per line of stdin, and a reply to each on stdout."""

import gc
import json
import os
import signal
import sys
import traceback


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C, and ends this process
    replies = os.fdopen(os.dup(1), "w", encoding="utf-8", buffering=1)
    os.dup2(2, 1)
    gc.disable()  # the import makes millions of objects that all stay
    from sfdr_warehouse.acceptance import expectations

    gc.freeze()
    gc.enable()
    for line in sys.stdin:
        function, arguments = json.loads(line)
        try:
            reply = json.dumps({"result": getattr(expectations, function)(*arguments)})
        except Exception:
            reply = json.dumps({"fault": traceback.format_exc()})
        print(reply, file=replies)


if __name__ == "__main__":
    main()
