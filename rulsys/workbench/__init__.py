"""The workbench of `rulsys serve`: a local web page for editing rules and hearing the result."""
