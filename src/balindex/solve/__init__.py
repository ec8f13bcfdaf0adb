"""The module M_A under any group: its least balancing, its members and its structure. Internal."""
