"""Where the `rulsys` and `rulsys-run` commands and `python -m rulsys` start.

Next to nothing is imported before Ctrl-C is taken care of.
"""

import sys

_INTERRUPTED = 130


def main() -> int:
    interrupted = False

    def interrupt(*_: object) -> None:
        nonlocal interrupted
        interrupted = True
        raise KeyboardInterrupt

    try:
        import gc
        import signal

        gc.disable()  # Imports make much and free nothing; the command turns it on again.
        is_heard = signal.getsignal(signal.SIGINT) is signal.default_int_handler
        if is_heard:
            signal.signal(signal.SIGINT, interrupt)
        try:
            from rulsys import cli

            return cli.main()
        finally:
            gc.freeze()  # Spares a last search for garbage.
            if is_heard:
                signal.signal(signal.SIGINT, signal.SIG_DFL)  # While Python shuts down, nobody could catch it.
    except BaseException as error:
        # A library that is interrupted as it loads may raise something else, such as ImportError.
        if interrupted or isinstance(error, KeyboardInterrupt):
            return _INTERRUPTED
        raise


def run_main() -> int:
    sys.argv.insert(1, "run")
    return main()


if __name__ == "__main__":
    sys.exit(main())
