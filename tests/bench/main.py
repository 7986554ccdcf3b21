"""Times certlp beside whichever peers are on PATH. Only ratios within one run mean anything."""

import argparse
import os
import sys
import tempfile
from pathlib import Path

from batches import bench_rechecking, bench_small_models
from kernels import bench_kernels
from models import bench_models, bench_proofs
from peers import PEERS, available_peers
from scaling import bench_scaling


def existing_folder(text: str) -> Path:
    if not Path(text).is_dir():
        raise argparse.ArgumentTypeError(f"{text} is not a folder")
    return Path(text).resolve()


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("folders", nargs="*", type=existing_folder, metavar="FOLDER",
                        help=".mps, .lp or .vipr files, gzipped or not, and perhaps expected.tsv")
    parser.add_argument("--programs", type=existing_folder, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--limit", type=float, default=30, help="seconds per run (default 30)")
    parser.add_argument("--peers", default="all",
                        help="none, or some of " + ",".join(peer.name for peer in PEERS))
    parser.add_argument("--relax", action="store_true", help="solve integer models as LPs")
    parser.add_argument("--certify", action="store_true",
                        help="also time certlp certify on HiGHS's solution")
    parser.add_argument("--scaling", action="store_true", help="a generated family at 1x and 10x")
    parser.add_argument("--kernels", action="store_true", help="the dense kernels and OpenBLAS")
    parser.add_argument("--prove", action="store_true",
                        help="time certlp prove instead: on 1,000 small models, and on the folders")
    options = parser.parse_args()
    if not (options.folders or options.scaling or options.kernels or options.prove):
        parser.error("name a folder of models")
    sys.set_int_max_str_digits(0)  # An exact objective can be very long.
    all_right = True
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        if options.prove:
            bench_small_models(options.programs)
        for folder in options.folders:
            if options.prove:
                bench_rechecking(options.programs, folder)
                continue
            print(f"{folder.name}, in milliseconds")
            all_right &= bench_models(folder, options.programs, available_peers(options.peers),
                                      options.limit, options.relax, options.certify)
            all_right &= bench_proofs(folder, options.programs, options.limit)
        if options.kernels:
            bench_kernels(options.programs)
        if options.scaling:
            bench_scaling(options.programs)
    return 0 if all_right else 1


if __name__ == "__main__":
    sys.exit(main())
