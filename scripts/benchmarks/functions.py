"""The section that times `riemann-roch` and `abel --decide`."""
from . import peers
from .timing import bench, ours, ratio, row, table

# The curve is monic in y. The place P is the point (0, b), where b is a root of F(0, y).
SAGE_SPACE = """plane = PolynomialRing(QQ, "x,y")
curve = plane("{curve}")
extra = {extra}
numbers = NumberField(curve(0, polygen(QQ)), "b") if extra else QQ
rational = FunctionField(numbers, "x")
ring = PolynomialRing(rational, "Y")
field = rational.extension(curve(ring(rational.gen()), ring.gen()), "y")
x, y = field(rational.gen()), field.gen()
divisor = {poles} * x.divisor_of_poles()
if extra:
    divisor += field.maximal_order().ideal(x, y - numbers.gen()).place().divisor(extra)
assert len(divisor.basis_function_space()) == {dimension}
print("done")
"""
PELL = "y^2-(x^6-4*x^5+4*x^4+6*x^3-4*x^2+1)"


def functions():
    table("Functions on the curve", "request", "result", "time", "SageMath", "ratio")
    curve = "".join(bench("dense-6").split())
    for title, poles, extra, dimension in [("6 H + 3 P", 6, 3, 30), ("7 H", 7, 0, 33)]:
        divisor = "+".join([f"{poles}*[infinity,#{k}]" for k in range(1, 7)] + [f"{extra}*[0,#1]"])
        timing = ours("riemann-roch", curve, "--divisor", divisor)
        script = SAGE_SPACE.format(curve=curve, poles=poles, extra=extra, dimension=dimension)
        other = peers.scripted(["sage"], script, peers.CAPS["sage"], ".sage")
        row(f"`riemann-roch` of {title} on dense-6", f"dimension {dimension}", timing, other, ratio(timing, other))
    timing = ours("abel", PELL, "--decide", "--divisor", "[infinity,#1]-[infinity,#2]")
    row("`abel --decide` in genus 2", "order 27", timing, "", "")
