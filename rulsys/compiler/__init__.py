"""From syntax trees to a program of flat tables: names, checks, lowering and the cache."""
