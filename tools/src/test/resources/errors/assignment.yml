lang: lc3110
limits: {line: 50}
tests:
  - name: first
    expct: {reg1: 1}
  - name: second
    points: two
    expect: {ouput: "1"}
  - name: third
    set: {mcand: 1}
