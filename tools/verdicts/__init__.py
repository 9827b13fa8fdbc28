"""Fits the model that gives each published value its chance of being wrong."""
