"""Base blocks that a user gives, as `check_design` takes them. Nothing here is trusted.

These modules turn what the user wrote into a claim, and the checker then judges that claim like any
other. docs/reference/base-blocks.md specifies the notation. Read them in this order:

    written     base blocks as they were written, and how Python values become those
    text        the same from text, as papers and balindex print it
    points      which number each point gets, such as ∞ or (3, 1), and how the groups act on those
    checking    the entry point: one group for all blocks, the parts of the host, and the check
    faults      what is wrong with base blocks that are no design
"""
