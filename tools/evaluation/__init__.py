"""Scores the cleaning on real EEG whose clean version is known. Run tools/evaluate; docs/evaluate.md explains it."""
