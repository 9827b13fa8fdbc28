"""A short run of the product under the suites, which fails if a change to the chain has left the verdicts stale."""
import unittest

from evaluation import verdicts, wears
from evaluation.cleaners import Product
from public_data import FOLDER

STALE = "the chain and its verdicts no longer agree; run tools/fit-verdicts"


@unittest.skipUnless(FOLDER.exists(), "the recordings are absent; run tools/fetch-data")
class SuitesTest(unittest.TestCase):
    def test_much_is_published_and_little_of_it_is_wrong(self):
        least_given = {"rest": 0.85, "blinks+muscle": 0.15, "flutter+heart": 0.25, "nod+sweat": 0.45}
        rows = dict(zip(least_given, verdicts.run(Product(), FOLDER, list(least_given), 7, 8, ["Fp1", "Fp2"])))
        for case, row in rows.items():
            self.assertGreater(row["given"], least_given[case], f"{case}: {STALE}")
        wrong = sum(row["given"] * row["wrong"] for row in rows.values()) / sum(row["given"] for row in rows.values())
        self.assertLess(wrong, 0.015, STALE)

    def test_a_worn_band_is_known_as_worn_and_its_summary_is_right(self):
        muse, rest = wears.run(Product(), FOLDER, ["muse", "rest"], 7, 4)
        self.assertLess(muse["no_eeg"], 0.02)
        self.assertEqual(muse["split"], 0)
        self.assertGreater(rest["alpha"], 0.8, STALE)
        self.assertGreater(rest["near"], 0.8, STALE)
