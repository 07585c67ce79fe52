# Grades the whole LC3101 project. It builds and runs the students' code, so run it in a container.
lang: lc3101
tests:
  - name: assembler
    points: 25
    file: assemble.c
    build: cc -o assemble assemble.c
    assembler: ./assemble {in} {out}
    programs: 60

  - name: simulator
    points: 25
    file: simulate.c
    build: cc -o simulate simulate.c
    simulator: ./simulate {in}
    programs: 100

  - name: assembler tests
    points: 15
    mutate: assembler
    files: assembler-tests/*.as

  - name: simulator tests
    points: 15
    mutate: simulator
    files: simulator-tests/*.as

  - name: multiplication
    points: 10
    file: mult.as
    limits: &course {lines: 50, steps: 1000}
    expect: {reg1: 340209378}

  - name: multiplication of the largest inputs
    points: 10
    file: mult.as
    limits: *course
    set: {mcand: 32767, mplier: 32767}
    expect: {reg1: 1073676289}
