python3 'my tools/sim.py' --lib=./submission:mult.yml "a \" b" submission {in} {out}
