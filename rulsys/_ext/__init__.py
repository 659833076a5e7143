"""The compiled extension. Its sources are in ext/; the stubs here give its types."""
