# Nothing is left here.
