"""A case's equations as AUTO wants them, with derivatives by complex steps, which are exact to rounding."""

import re

from problem import Case

PERIOD = 11  # AUTO's own place for it among the parameters
AMPLITUDE = 15
PARAMETERS = 15

TEMPLATE = """\
subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  implicit none
  integer, intent(in) :: ndim, icp(*), ijac
  double precision, intent(in) :: u(ndim), par(*)
  double precision, intent(out) :: f(ndim)
  double precision, intent(inout) :: dfdu(ndim, ndim), dfdp(ndim, *)
  double precision, parameter :: h = 1d-100
  complex(8) :: v({size}), p(2)
  integer :: i

  f = real_rates(u, par(1:2))
  if (ijac == 0) return
  v = u
  p = par(1:2)
  do i = 1, ndim
    v(i) = cmplx(u(i), h, 8)
    dfdu(:, i) = aimag(complex_rates(v, p))/h
    v(i) = u(i)
  end do
  if (ijac == 1) return
  do i = 1, {varied}
    p(i) = cmplx(par(i), h, 8)
    dfdp(:, i) = aimag(complex_rates(v, p))/h
    p(i) = par(i)
  end do
contains
{functions}
end subroutine

! The amplitude is scaled to be the radius of a circular cycle.
subroutine pvls(ndim, u, par)
  implicit none
  integer, intent(in) :: ndim
  double precision, intent(in) :: u(ndim)
  double precision, intent(inout) :: par(*)
  double precision, external :: getp
  integer :: i

  if (getp('NTST', 0, u) == 0) return
  par({amplitude}) = norm2([(getp('MAX', i, u) - getp('MIN', i, u), i = 1, {size})])/sqrt(8d0)
end subroutine
"""
FUNCTION = """\
  function {type}_rates(v, p) result(rates)
    {type}(8) :: v({size}), p(2), rates({size})
{body}
  end function"""
UNUSED = ("stpnt", "bcnd", "icnd", "fopt")


def source(case: Case) -> str:
    # Fortran ignores case, and a model may have both k and K, so no name is kept.
    names = {name: f"({float(value)!r}_8)" for name, value in case.values.items()}
    names |= {name: f"p({i})" for i, name in enumerate(case.vary, 1)}
    names |= {name: f"v({i})" for i, name in enumerate(case.rules, 1)}

    def translate(word: re.Match[str]) -> str:
        text = word[0]
        if text.startswith("^"):
            return "**" + text[1:]
        return f"{float(text)!r}_8" if text[0].isdigit() else names.get(text, text)

    rules = (re.sub(r"\^\d*|[A-Za-z]\w*|\d[\d.]*", translate, rule) for rule in case.rules.values())
    body = "\n".join(f"    rates({i}) = {rule}" for i, rule in enumerate(rules, 1))
    size = len(case.rules)
    functions = "\n".join(FUNCTION.format(type=name, size=size, body=body) for name in ("real", "complex"))
    text = TEMPLATE.format(size=size, varied=len(case.vary), functions=functions, amplitude=AMPLITUDE)
    return text + "".join(f"\nsubroutine {name}\nend subroutine\n" for name in UNUSED)
