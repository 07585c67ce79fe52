# Grades the linker project. It builds and runs the students' code, so run it in a container.
lang: lc2k
tests:
  - name: object files
    points: 40
    build: cc -o assembler assembler.c
    assembler: ./assembler {in} {out}
    object: true

  - name: linker
    points: 40
    build: cc -o linker linker.c
    linker: ./linker {in} {out}

  - name: tests
    points: 20
    mutate: linker
    files: linker-tests/*.as
