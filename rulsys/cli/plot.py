"""`rulsys plot`."""

import argparse

from rulsys.cli import console, options


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_text(parser)
    options.add_rules(parser)
    parser.add_argument("-o", "--output", metavar="FILE", required=True, help="the picture: .png, .pdf or .svg")
    parser.add_argument("--formants", action="store_true", help="draw F1 to F3 over the spectrogram")
    parser.add_argument("--no-title", dest="title", action="store_false", help="leave out the text above the picture")
    parser.add_argument(
        "--width", metavar="CM", type=options.whole_number(5, 150), help="default: by the length of the speech"
    )
    parser.add_argument("--dpi", metavar="N", type=options.whole_number(30, 600), default=200, help="default: 200")


def execute(args: argparse.Namespace) -> int:
    from rulsys.formats import picture

    picture.picture_type(args.output)
    utterance = options.run_text(args, options.load_rules(args))
    inches = args.width and args.width / 2.54
    figure = picture.plot(utterance, formants=args.formants, width=inches, title=args.title)
    picture.save_figure(figure, args.output, dpi=args.dpi)
    return console.FINE
