"""What the readers of files share: options, records, refusals, cells, comments, edges."""
