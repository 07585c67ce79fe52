# Grades the pipeline project. It builds and runs the students' code, so run it in a container.
lang: lc3101
tests:
  - name: pipeline
    points: 80
    build: cc -o pipeline pipeline.c
    simulator: ./pipeline {in}
    pipeline: true
    edition: classic
    stalls: needed
    programs: 100

  - name: tests
    points: 20
    mutate: pipeline
    files: pipeline-tests/*.as
