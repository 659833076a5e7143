kunert
