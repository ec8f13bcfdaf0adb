"""The long checks of balindex, which go beyond its tests.

docs/mathematics/verification.md says what each of them shows. Four modules are commands:

    gate        `make proofs`     confirms the symbolic contracts in `contracts/` with CrossHair
    campaign    `make campaign`   tries `properties`, `module_methods` and `agreement` at random
    fuzz        `make fuzz`       checks hostile certificates under caps on time and memory
    mutation    `make mutants`    changes the checks one place at a time, and runs their tests

`corruption`, and the `odd_…` and `costly…` modules, make certificates and files for those commands
and for the tests. The `equivalent_…` modules list the mutants that no test can kill. `coq/` holds
the proofs in Coq.
"""
