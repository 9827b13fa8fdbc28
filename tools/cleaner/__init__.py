"""Trains the network of the stage `learned`. Run tools/train-cleaner."""
