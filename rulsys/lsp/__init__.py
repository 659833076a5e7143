"""The language server behind `rulsys lsp`. It needs the `lsp` extra."""
