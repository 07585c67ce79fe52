# Grades the cache project. It builds and runs the students' code, so run it in a container.
lang: lc2k
tests:
  - name: any cache
    points: 60
    build: &build cc -o cache cache.c
    simulator: &run ./cache {in} {block} {sets} {ways}
    cache: true
    edition: 2023
    programs: 100

  - name: the handout's cache
    points: 20
    build: *build
    simulator: *run
    cache: 4,2,1
    edition: 2023
    files: ../../lc2k/stride.as

  - name: tests
    points: 20
    mutate: cache
    files: cache-tests/*.as
