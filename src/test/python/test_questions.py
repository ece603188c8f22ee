"""Questions and their results, against closed forms and other libraries."""
import contextlib
import io
import math
import pathlib
import pickle
import re
import subprocess
import unittest
import warnings
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy
import sympy

import puiseux
from puiseux import Curve, _process

TUTORIAL = pathlib.Path(__file__).resolve().parents[3] / "docs" / "tutorial.md"
x, y = sympy.symbols("x y")


def tutorial():
    """The tutorial's program, and what it is shown to print."""
    return re.search(r"(?s)```python\n(.*?)```\n\n```text\n(.*?)```", TUTORIAL.read_text()).groups()


def value(point, curve="y - x"):
    return Curve(curve).eval(point).results[0].values[0]


class Questions(unittest.TestCase):
    def test_the_tutorial_prints_what_it_shows(self):
        program, shown = tutorial()
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(program, {})
        self.assertEqual(shown, printed.getvalue())

    def test_each_command_is_a_method(self):
        usage = subprocess.run([*_process.java_command()[:-2], "--help"], capture_output=True, text=True).stdout
        commands = re.findall(r"(?m)^  ([a-z-]+) ", usage.split("Commands:")[1].split("Examples:")[0])
        methods = {name.replace("_", "-") for name in vars(Curve) if not name.startswith("_")}
        self.assertEqual(set(commands) - {"batch", "serve"}, methods)

    def test_numbers_are_exact(self):
        for number, exact in [(Fraction(1, 8), "0.125"), (2 ** 70, "1180591620717411303424"), ("0.1", "0.1"),
                              (numpy.float32(0.5), "0.5"), (numpy.int64(-3), "-3"), (Decimal("1e-30"), "1e-30"),
                              (mpmath.mpf(-0.75), "-0.75"), (sympy.Rational(-5, 4), "-1.25"), (0.1, 0.1)]:
            ball = value(number)
            self.assertLessEqual(abs(Fraction(ball.re) - Fraction(exact)), Fraction(ball.rad), number)
        self.assertEqual(0.25 - 3j, complex(value(0.25 - 3j)))
        self.assertEqual(5000, value(10 ** 5000).re.adjusted())

    def test_infinity_is_a_point_and_a_value(self):
        for infinity in (math.inf, sympy.oo, sympy.zoo, "infinity", complex(math.inf, 0)):
            self.assertEqual("infinity", Curve(y**2 - x).expand(at=infinity).points[0].x)
        self.assertEqual(complex(math.inf), complex(value(0, "x*y - 1")))

    def test_an_array_of_points(self):
        points = numpy.linspace(1, 2, 6).reshape(2, 3) + 1j
        results = Curve(x * y - 1).eval(points).results
        numpy.testing.assert_allclose(numpy.array([r.values[0] for r in results], dtype=complex), 1 / points.ravel())

    def test_parameters(self):
        mu = sympy.Symbol("mu")
        family = y**2 - x**3 - mu
        self.assertEqual(0, Curve(family, let={mu: 0}).genus().genus)
        self.assertEqual(1, Curve(family).genus(generic=[mu]).genus)

    def test_a_system_and_its_recurrence(self):
        A, B = sympy.symbols("A B")
        found = Curve([sympy.Eq(A, 1 + x * B), sympy.Eq(B, A**2)], for_=A).recurrence(terms=6)
        self.assertEqual([math.comb(2 * n, n) // (n + 1) for n in range(6)], [int(term) for term in found.terms])
        self.assertEqual(1, found.recurrence.from_)

    def test_a_formula_as_typed(self):
        self.assertEqual(math.pi / 4, float(Curve(sympy.sqrt(1 - x**2)).integrate(along=[0, 1]).integrals[0].value))

    def test_functions_on_the_curve_convert_to_sympy(self):
        circle = Curve(x**2 + y**2 - 1).parametrize(place=(-1, 0))
        self.assertEqual(1, sympy.cancel(circle.x.sympy()**2 + circle.y.sympy()**2))
        self.assertEqual(-1, sympy.limit(circle.x.sympy(), sympy.Symbol("t"), sympy.oo))
        cubic = Curve(y**2 - x**3 - x)
        self.assertEqual(1728, cubic.weierstrass().j.sympy())
        self.assertEqual([1, x, y], [f.sympy() for f in cubic.riemann_roch({(math.inf, math.inf): 3}).basis])

    def test_matrices(self):
        for matrix in ([[x, 1], [1, -x]], sympy.Matrix([[x, 1], [1, -x]]), [["x", 1], [Fraction(1), "-x"]]):
            self.assertEqual("y^2 - x^2 - 1", Curve(matrix=matrix).genus().curve)

    def test_lists_and_dictionaries_as_options(self):
        integral = Curve(sympy.Eq(x**2 + y**2, 1)).integrate(of=1 / y, along=[-1, 1], through=(0, 1)).integrals[0]
        self.assertEqual(math.pi, float(integral.value))
        self.assertEqual(3, len(Curve("y^2-x").eval(segment=(1, 2, 3)).results))
        self.assertEqual(5, Curve("y^2+y-x^3+x^2+10*x+20").abel({(5, 5): 1, (sympy.oo, math.inf): -1}).order)
        self.assertEqual(1, float(Curve("y^2 = 2-2*x").asymptotics(start=[1.414]).radius))

    def test_a_ball_can_name_the_point_near_it_and_no_other(self):
        curve = Curve(y**2 - x**2 + 2)
        point = curve.expand().points[1].x
        self.assertEqual(2, curve.expand(near=point).points[0].branches[0].ramification)
        self.assertRaises(puiseux.InvalidInput, curve.expand, at=point)

    def test_a_symbol_is_never_read_as_something_else(self):
        for expression in (y**2 - sympy.Symbol("xy") - x, y - sympy.Symbol("i") * x, y - sympy.E):
            self.assertRaises(puiseux.InvalidInput, Curve(expression).genus)

    def test_errors_name_keywords(self):
        with self.assertRaisesRegex(puiseux.InvalidInput, "use squarefree= to keep"):
            Curve((y - x)**2).genus()
        with self.assertRaisesRegex(puiseux.LimitExceeded, "digits"):
            Curve(y - x).expand(digits=10 ** 6)
        with self.assertRaisesRegex(puiseux.InvalidInput, "did you mean digits="):
            Curve(y - x).expand(digit=5)

    def test_notes_are_warnings_that_can_be_silenced(self):
        with self.assertWarnsRegex(puiseux.Note, 'vars="w,z" swaps') as caught:
            Curve("w^2-z").genus()
        self.assertEqual(__file__, caught.filename)
        with warnings.catch_warnings(record=True) as seen:
            warnings.simplefilter("ignore", puiseux.Note)
            Curve("w^2-z").genus()
        self.assertEqual([], seen)


class Results(unittest.TestCase):
    def test_a_ball_keeps_its_digits_and_its_radius_in_mpmath(self):
        ball = Curve("y^2-x").eval(2, digits=200).results[0].values[0]
        midpoint, interval = ball.mpmath(), ball.interval()
        with mpmath.workdps(300):
            self.assertLess(abs(midpoint - mpmath.sqrt(2)), mpmath.mpf(10) ** -200)
            low, high = (mpmath.mp.make_mpf(end) for end in interval._mpci_[0])
            self.assertTrue(low < mpmath.sqrt(2) < high and 2 * float(ball.rad) * 0.999 < high - low < 1e-199)
        self.assertRaises(TypeError, float, value(1j))

    def test_exact_texts_convert_to_sympy(self):
        curve = -x**3 * sympy.cbrt(2) + y**2 - sympy.sqrt(3) * sympy.I * x / 7 + 10 ** 40
        self.assertEqual(0, sympy.expand(sympy.sympify(Curve(curve).genus().curve) - curve))
        self.assertEqual(sympy.Symbol("lambda") / sympy.Symbol("E")**2, puiseux.Text("lambda/E^2").sympy())
        self.assertRaises(ValueError, puiseux.Text("(1,2)").sympy)

    def test_keys_are_attributes(self):
        result = Curve("y^2-x^3+x").genus()
        self.assertIn("components", dir(result))
        self.assertRaisesRegex(AttributeError, "there are schema, curve", getattr, result, "genius")
        self.assertEqual(1, puiseux.Record({"from": 1}).from_)
        again = pickle.loads(pickle.dumps(result))
        self.assertEqual((result, str(result)), (again, str(again)))

    def test_a_notebook_gets_latex_a_picture_or_the_text(self):
        curve = Curve("y^2-x")
        self.assertIn(r"y &= t + O(t^{6})", curve.expand(at=0)._repr_mimebundle_()["text/latex"])
        self.assertIn("<svg", curve.monodromy()._repr_mimebundle_()["image/svg+xml"])
        self.assertIn("<iframe", curve.report()._repr_mimebundle_()["text/html"])
        self.assertEqual({}, curve.genus()._repr_mimebundle_())
        self.assertIn("branches = [", curve.expand(format="gp").text)
