# For .github/workflows/. It assumes a package from `./dev package` in tools/, built for the same
# Debian release. Its certlp command is run by this project's tests; the file itself has not been
# run on GitHub.
name: proofs
on: [push, pull_request]
jobs:
  prove:
    runs-on: ubuntu-latest
    container: debian:bookworm
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    env:
      SHARD: ${{ matrix.shard }}
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install -y ./tools/certlp_*.deb
      - run: certlp prove examples/proofs.toml --shard "$SHARD/2" --github --summary "$GITHUB_STEP_SUMMARY"
