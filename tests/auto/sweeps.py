"""The models and ranges. The equations of built-in models are written out again, for AUTO."""

from problem import Case

TYPE_II = {"x": "A*x*(1 - x/K) - B*x*y/(1 + B*h*x)", "y": "-C*y + e*B*x*y/(1 + B*h*x)"}
TYPE_III = {"x": "A*x*(1 - x/K) - B*x^2*y/(1 + B*h*x^2)", "y": "-C*y + e*B*x^2*y/(1 + B*h*x^2)"}
TANNER = {"N": "N*(r*(1 - N/K) - k*P/(N + D))", "P": "s*P*(1 - h*P/N)"}
CHAIN = {
    "x": "x*(1 - x) - a1*x*y/(1 + b1*x)",
    "y": "a1*x*y/(1 + b1*x) - a2*y*z/(1 + b2*y) - d1*y",
    "z": "a2*y*z/(1 + b2*y) - d2*z",
}
# The preference is written out for n = 2.
SATED = "(x1^2 + x2^2 + h*(B1*x1^3 + B2*x2^3))"
SWITCHING = {
    "x1": f"A1*x1*(1 - x1/K1) - B1*x1^3*y/{SATED}",
    "x2": f"A2*x2*(1 - x2/K2) - B2*x2^3*y/{SATED}",
    "y": f"-C*y + e*(B1*x1^3 + B2*x2^3)*y/{SATED}",
}
GROWTH = "(p + q*(x^2 + y^2) - (x^2 + y^2)^2)"
BAUTIN = {"x": f"x*{GROWTH} - y", "y": f"y*{GROWTH} + x"}
BAZYKIN = {"x": "x - x*y/(1 + a*x) - 0.01*x^2", "y": "-y + x*y/(1 + a*x) - d*y^2"}
ROSSLER = {"x": "-y - z", "y": "x + a*y", "z": "b + z*(x - c)"}
BUDWORM = {"x": "A*x*(1 - x/K) - x^2/(1 + x^2)"}

CASES = [
    Case("rosenzweig-macarthur", TYPE_II, {"K": (0.5, 6)}, {"A": 1, "B": 1, "h": 1, "e": 0.6, "C": 0.3},
         built_in="rosenzweig-macarthur", size=3),
    Case("holling-tanner", TANNER, {"s": (0.05, 0.4)}, {"r": 1, "K": 7, "k": 1.5, "D": 1, "h": 0.5},
         built_in="holling-tanner", size=3),
    Case("holling-iii", TYPE_III, {"C": (0.2, 0.59)}, {"A": 1, "K": 8, "B": 1, "h": 1, "e": 0.6},
         built_in="holling-iii", size=4),
    Case("food-chain", CHAIN, {"b1": (2, 2.385)}, {"a1": 5, "a2": 0.1, "b2": 2, "d1": 0.4, "d2": 0.01},
         built_in="food-chain", size=2, intervals=120),
    Case("two-prey-switching", SWITCHING, {"h": (0.05, 0.95)},
         {"A1": 1, "A2": 0.6, "K1": 200, "K2": 200, "B1": 0.04, "B2": 0.04, "e": 0.3, "C": 0.3, "n": 2},
         built_in="two-prey-switching", size=100),
    # z invades the cycle of x and y.
    Case("two-predators",
         {"x": "x*(1 - x/K) - x*y/(1 + x) - x*z", "y": "0.6*x*y/(1 + x) - 0.3*y", "z": "0.3*x*z - 0.36*z"},
         {"K": (0.5, 5)}, start=(2, 1, 0.1), size=2),
    Case("bautin", BAUTIN, {"p": (-0.5, 0.5)}, {"q": 1}, start=(0.5, -0.5), signed=True),
    # The small cycle ends on a saddle. The large one, which only a run finds, ends on a saddle-node.
    # The range leaves out d below 0.008, where AUTO loses the large cycle.
    Case("bazykin", BAZYKIN, {"d": (0.02, 0.3)}, {"a": 0.4}, start=(2, 1), size=20, run_at=0.1,
         long_period=5e4, intervals=400),
    # Along the axis the predators fall below rounding error, and AUTO loses the cycle at a period of about 100.
    Case("harvested-prey", {"x": "3*x*(1 - x) - x*y - q*(1 - exp(-5*x))", "y": "-y + 3*x*y"}, {"q": (0.5, 0.9)},
         start=(0.4, 0.3), long_period=85),
    Case("group-defence", {"x": "x*(1 - x/K) - x*y/(1 + x^2)", "y": "x*y/(1 + x^2) - 0.4*y"}, {"K": (0.3, 5)},
         start=(0.6, 1), size=2),
    Case("allee", {"x": "x*(x - 0.2)*(1 - x) - x*y", "y": "y*(x - m)"}, {"m": (0.1, 1.1)}, start=(0.7, 0.1),
         long_period=200, intervals=300),
    Case("lorenz", {"x": "10*(y - x)", "y": "x*(r - z) - y", "z": "x*y - 8*z/3"}, {"r": (0.5, 28)},
         start=(1, 1, 1), signed=True, size=10, long_period=30),
    Case("rossler", ROSSLER, {"a": (0.05, 0.384)}, {"b": 2, "c": 4}, start=(1, 1, 1), signed=True, size=5),
    Case("rossler-from-a-run", ROSSLER, {"c": (2.3, 4.15)}, {"a": 0.2, "b": 0.2}, start=(1, 1, 1), signed=True,
         size=5, run_at=2.4),
    # Without the last term, a whole family of tori would exist at one value of p.
    Case("torus", {"x": "(p - 1 + z)*x - 3*y", "y": "3*x + (p - 1 + z)*y", "z": "p*z - x^2 - y^2 - z^2 + 0.1*x*z^2"},
         {"p": (0.3, 0.9)}, start=(0.1, 0.1, 0.4), signed=True),
    Case("saddle-node-on-a-cycle", {"x": "x*(1 - x^2 - y^2) - y*(p - x)", "y": "y*(1 - x^2 - y^2) + x*(p - x)"},
         {"p": (0.5, 2)}, start=(0.5, -0.5), signed=True, run_at=1.5, long_period=1e5),
    # The two folds mirror each other, yet AUTO gives them the periods 68.58 and 68.97.
    Case("fitzhugh-nagumo", {"v": "v - v^3/3 - w + I", "w": "0.08*(v + 0.7 - 0.8*w)"}, {"I": (0, 2)},
         start=(-1, -0.5), signed=True, canard=True, intervals=150),
    Case("ricker", {"x": "x*exp(r*(1 - x/K))"}, {"r": (1.5, 2.688)}, {"K": 100}, start=(10,), is_map=True, size=100),
    Case("logistic-map", {"x": "r*x*(1 - x)"}, {"r": (0.5, 3.566)}, start=(0.3,), is_map=True),
    Case("budworm", BUDWORM, {"A": (0.1, 0.8)}, {"K": 10}, start=(0.5,), size=5),
    Case("budworm-plane", BUDWORM, {"A": (0.1, 0.8), "K": (2, 20)}, start=(0.5,), size=5),
    Case("bautin-plane", BAUTIN, {"p": (-0.5, 0.5), "q": (-1, 1)}, start=(0.5, -0.5), signed=True),
    Case("bazykin-plane", BAZYKIN, {"a": (0.01, 1), "d": (0.001, 0.3)}, start=(2, 1), size=20),
    # AUTO alone puts the Bautin point at d = 0.00095010, and bautin.py at 0.00095045. It is outside the ranges above.
    Case("bazykin-corner", BAZYKIN, {"a": (0.8, 1), "d": (0.0002, 0.01)}, start=(2, 1), size=20),
    Case("holling-tanner-plane", TANNER, {"k": (0.3, 3), "s": (0.05, 0.4)}, {"r": 1, "K": 7, "D": 1, "h": 0.5},
         built_in="holling-tanner", size=3),
]  # fmt: skip
