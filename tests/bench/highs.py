"""HiGHS on a model, with options NAME=VALUE. It times itself, so Python's start is left out."""

import importlib
import sys
import time


def main(model: str, *options: str) -> None:
    highs = importlib.import_module("highspy").Highs()
    highs.setOptionValue("output_flag", False)
    for option in options:
        if highs.setOptionValue(*option.split("=")).name != "kOk":
            raise SystemExit(f"HiGHS refuses {option}")
    start = time.perf_counter()
    highs.readModel(model)
    highs.run()
    seconds = time.perf_counter() - start
    print("Model status:", highs.modelStatusToString(highs.getModelStatus()))
    print("Seconds:", seconds)


if __name__ == "__main__":
    main(*sys.argv[1:])
