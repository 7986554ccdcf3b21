# For .gitlab-ci.yml. It assumes a package from `./dev package` in tools/, built for the same Debian
# release. Its certlp command is run by this project's tests; the file itself has not been run on
# GitLab.
prove:
  image: debian:bookworm
  parallel: 2
  script:
    - apt-get update && apt-get install -y ./tools/certlp_*.deb
    - certlp prove examples/proofs.toml --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --junit proofs.xml
  artifacts:
    when: always
    reports:
      junit: proofs.xml
