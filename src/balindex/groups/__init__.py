"""Past the paper: other groups, the whole module M_A, short certificates and real designs.

Internal: the functions and classes are exported by `balindex`.
"""
