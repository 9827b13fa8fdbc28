"""The measures against answers that are known, and the exchange with another program."""
import contextlib
import io
import shlex
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import numpy as np
from numpy.testing import assert_allclose

from evaluation import cleaners, features, home, score, trust
from evaluation.__main__ import main
from evaluation.cleaners import Cleaned, Command, Recording
from public_data import edf

STARTS = np.arange(0, home.SAMPLES - 499, 250)


def noise(channels, samples=home.SAMPLES):
    return np.random.default_rng(1).normal(0, 10, (channels, samples))


def unfiltered(recording, with_features=False):
    return Cleaned(recording.uv, STARTS)


class MeasuresTest(unittest.TestCase):
    def test_a_sine_has_its_power_in_its_band(self):
        uv = np.array([20 * np.sin(2 * np.pi * 10 * home.T) + 10 * np.sin(2 * np.pi * 20 * home.T)])
        assert_allclose(features.computed(uv, 250, [250])[0, 0], [0, 0, 200, 50, 0.8], atol=1e-6)

    def test_a_gain_shows_in_the_errors_but_not_in_the_correlation(self):
        truth = noise(3)
        out = 2 * truth
        out[:, :score.SETTLING_SAMPLES] = 0
        assert_allclose(list(score.measure(out, truth).values()), [1, 1, 6.0206], atol=1e-4)

    def test_a_null_is_unpublished_and_never_wrong(self):
        truth = noise(4)
        values = features.computed(truth, 250, STARTS)
        values[:, 0, features.ALPHA] = np.nan
        values[:, 1, features.ALPHA] *= 2.1
        values[:, 2, features.ALPHA] *= 1.9
        values[:, 3, features.NAMES.index("beta")] = np.nan
        values[STARTS < trust.SETTLING_SAMPLES] = 1e9
        figures = trust.measure([Cleaned(truth * [[1], [1], [1], [-1]], STARTS, values)], [truth])
        self.assertEqual(figures.pop("wrong_in"), "alpha")
        assert_allclose([figures[name] for name in ("cc", "worst", "alpha", "all", "wrong")], [.5, -1, .75, .5, 1 / 3])


class CommandTest(unittest.TestCase):
    def setUp(self):
        self.enterContext(mock.patch.object(cleaners, "FILTERS", unfiltered))
        self.enterContext(mock.patch.object(trust, "FILTERS", unfiltered))
        self.data = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def run_python(self, script):
        prelude = "import sys; out = open(sys.argv[2], 'w'); "
        command = Command(shlex.join([sys.executable, "-c", prelude + script]) + " {in} {out} {rate}")
        return command(Recording(noise(2, 2), ["C3", "O1"], 128)).uv

    def test_channels_are_found_by_name(self):
        uv = self.run_python("print('t,O1,C3', '0,1,2', '1,3,' + sys.argv[3], sep='\\n', file=out)")
        assert_allclose(uv, [[2, 128], [1, 3]])

    def test_unusable_output_names_its_fault(self):
        for script, fault in [("sys.exit('no licence')", "exited with 1: no licence"),
                              ("out.write('C3\\n1\\n2\\n')", "no column O1"),
                              ("out.write('C3,O1\\n1,2\\n')", "1 samples for 2"),
                              ("out.write('C3,O1\\n1,2\\n3,x\\n')", "no usable output")]:
            with self.subTest(fault), self.assertRaisesRegex(SystemExit, fault):
                self.run_python(script)

    def test_a_copy_is_perfect_at_rest_and_wrong_under_walking(self):
        (self.data / "eegmat").mkdir()
        (self.data / "eegmat/S01.edf").write_bytes(edf.encode(noise(8), home.CHANNELS, 250))
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            main(["trust", "--data", str(self.data), "--wearers", "1", "--cases", "rest,walking,walking+faults",
                  "--command", "cp {in} {out}"])
        _, rest, walking, both = (line.split() for line in printed.getvalue().splitlines())
        self.assertEqual(rest, ["rest", "1.000", "1.000", "100%", "100%", "0.0%", "-"])
        self.assertLess(float(walking[1]), 0.9)
        self.assertEqual(both[0], "walking+faults")
        self.assertLess(float(both[1]), 0.9)
        self.assertGreater(float(walking[5].rstrip("%")), 30)

    def test_without_the_data_it_says_how_to_get_them(self):
        for suite in "score", "public-sets", "trust":
            with self.subTest(suite), self.assertRaisesRegex(SystemExit, "run tools/fetch-data"):
                main([suite, "--data", str(self.data)])
