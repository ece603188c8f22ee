"""SageMath's values, in and out. These tests are skipped where it is absent."""
import contextlib
import importlib.util
import io
import unittest

import puiseux
from puiseux import Curve
from test_questions import tutorial


@unittest.skipUnless(importlib.util.find_spec("sage"), "SageMath is not installed")
class Sage(unittest.TestCase):
    def setUp(self):
        self.sage = importlib.import_module("sage.all")
        self.x, self.y = self.sage.polygens(self.sage.QQ, "x,y")

    def test_the_tutorial_runs_through_the_preparser(self):
        program, shown = tutorial()
        for names in ('symbols("x y")', 'polygens(QQ, "x,y")', 'var("x y")'):
            with contextlib.redirect_stdout(io.StringIO()) as printed:
                exec(self.sage.preparse(program.replace('symbols("x y")', names)), dict(vars(self.sage)))
            self.assertEqual(shown, printed.getvalue())

    def test_curves_matrices_and_points(self):
        sage, x, y = self.sage, self.x, self.y
        self.assertEqual(1, Curve(sage.Curve(y**2 - x**3 + x)).genus().genus)
        self.assertEqual("y^2 - x^2 - 1", Curve(matrix=sage.matrix([[x, 1], [1, -x]])).genus().curve)
        self.assertEqual("infinity", Curve(y**2 - x).expand(at=sage.oo).points[0].x)
        values = Curve(y - x).eval([sage.QQ((1, 4)), sage.I, sage.sqrt(4), sage.CDF(1, 2), sage.RR(0.5)]).results
        self.assertEqual([0.25, 1j, 2, 1 + 2j, 0.5], [complex(at.values[0]) for at in values])

    def test_a_number_field_comes_with_its_embedding(self):
        field = self.sage.NumberField(self.x.univariate_polynomial()**2 - 2, "w", embedding=self.sage.RR(-1.4))
        x, y = self.sage.polygens(field, "x,y")
        self.assertAlmostEqual(-2 ** 0.5, float(Curve(y - field.gen() * x).eval(1).results[0].values[0]))

    def test_a_finite_field_is_refused(self):
        x, y = self.sage.polygens(self.sage.GF(7), "x,y")
        self.assertRaisesRegex(puiseux.InvalidInput, "Finite Field", Curve, y**2 - x**3 - 5)

    def test_a_ball_keeps_its_digits_and_its_radius(self):
        ball = Curve(self.y**2 - self.x).eval(2, digits=200).results[0].values[0]
        root = self.sage.ComplexBallField(2000)(2).sqrt()
        self.assertTrue(ball.sage().overlaps(root) and self.sage.CBF(ball).overlaps(root))
        self.assertTrue(float(ball.rad) <= ball.sage().real().rad() < 2 * float(ball.rad))

    def test_exact_texts(self):
        x, y = self.x, self.y
        self.assertEqual(y**2 - x**3 / 7 + 1, x.parent()(Curve(y**2 - x**3 / 7 + 1).genus().curve.sage()))
