# Each course's options, by their names on the command line. Those under a tool or a machine hold only for that.
# Where we have no sample of a year's format, the states are compared.
- names: [cda3101, fsu, florida-state]
  title: Florida State's CDA 3101
  always: {lang: lc3101}
  pipeline: {edition: classic, stalls: either}
  cache: {edition: classic}

- names: [eecs370, eecs370-2025, michigan, umich]
  title: Michigan's EECS 370, from autumn 2025
  always: {lang: lc2k, hex: true}
  assembler: &registers {errors: [undefined-label, duplicate-label, out-of-range, unknown-opcode, bad-register]}
  pipeline: {edition: 2025}
  cache: {edition: 2025}

- names: [eecs370-2024]
  title: Michigan's EECS 370, autumn 2024 to summer 2025
  always: {lang: lc2k, hex: true}
  assembler: *registers
  pipeline: {edition: 2024}
  cache: {edition: 2024}

- names: [eecs370-2023]
  title: Michigan's EECS 370, autumn 2023 to summer 2024
  always: {lang: lc2k}
  assembler: *registers
  pipeline: {edition: 2023}
  cache: {edition: 2023}

- names: [eecs370-2022, eecs370-2021]
  title: Michigan's EECS 370, autumn 2021 to summer 2023
  always: {lang: lc2k}
  simulator: {compare: states}
  pipeline: {edition: 2023, compare: states, stalls: either}
  cache: {edition: 2023, compare: states}

- names: [eecs370-2020]
  title: Michigan's EECS 370, to summer 2021
  always: {lang: lc2k}
  simulator: {compare: states}
  pipeline: {edition: classic, stalls: either}
  cache: {edition: classic}

- names: [ite2031, hanyang]
  title: Hanyang's ITE2031
  always: {lang: lc2k}
  assembler: *registers
  simulator: {compare: states}
  pipeline: {edition: classic, no-hazards: true}

- names: [nand2tetris]
  title: From Nand to Tetris
  always: {lang: hack}

- names: [patt-patel, lc3, ece220, ee306]
  title: Any course on Patt and Patel's textbook, in either edition
  always: {lang: lc3}

- names: [cs61c, berkeley]
  title: Berkeley's CS 61C
  always: {lang: venus}

- names: [csapp, 15-213]
  title: Any course on Bryant and O'Hallaron's textbook
  always: {lang: y86-64}

- names: [itmo]
  title: ITMO's computer architecture
  compiler: {lang: lisp}
  simulator: {lang: acc}
