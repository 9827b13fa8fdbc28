"""Scores the cleaning on real EEG whose clean version is known. docs/methods/scores.md explains it."""
