"""Base blocks that a user gives, as `check_design` takes them. Nothing here is trusted.

These modules turn what the user wrote into a claim, and the checker then judges that claim like any
other. docs/reference/base-blocks.md specifies the notation. Read them in this order:

    written     base blocks as they were written, and how Python values become those
    text        the same from text, as papers write it
    own_output  the same from what balindex prints
    points      which number each point gets, such as ∞ or (3, 1), and how the groups act on those
    developing  the orbits of the blocks, and one group for them all
    parts       where the blocks have the parts of a multipartite host
    checking    the entry point, which makes the claim and has it checked
    faults      what is wrong with base blocks that are no design
"""
