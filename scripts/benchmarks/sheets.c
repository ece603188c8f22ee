/* Usage: sheets CURVE ORDER DIGITS

   The peer for long series. Prints the Taylor series of all sheets of a curve over Q at
   x = (1 + 2i)/3, by Newton's iteration on Arb's polynomials. A sheet whose coefficients come out
   too wide is repeated with more bits, and the later sheets keep that precision. */
#include <stdio.h>
#include <stdlib.h>

#include "acb_poly.h"
#include "flint/fmpq_mpoly.h"

/* F((1 + 2i)/3 + t, y) and its derivative in y, by powers of y, and the roots at t = 0. */
typedef struct {
  slong degree, bits;
  acb_poly_struct *equation, *derivative;
  acb_ptr roots;
} local_curve;

static acb_poly_struct *new_series(slong count) {
  acb_poly_struct *series = malloc(count * sizeof(acb_poly_struct));
  while (count > 0) acb_poly_init(&series[--count]);
  return series;
}

/* Fills in the curve at its precision. Earlier roots are the guesses, which keeps their order. */
static void localise(local_curve *local, const fmpq_mpoly_t curve, const fmpq_mpoly_ctx_t context,
                     int has_roots) {
  const slong y = 1;
  acb_t number;
  acb_poly_t fibre;
  fmpq_mpoly_t part;
  fmpq_poly_t in_x;
  fmpq_t coefficient;
  acb_init(number);
  acb_poly_init(fibre);
  fmpq_mpoly_init(part, context);
  fmpq_poly_init(in_x);
  fmpq_init(coefficient);
  for (ulong power = 0; power <= (ulong)local->degree; power++) {
    acb_poly_struct *column = &local->equation[power];
    fmpq_mpoly_get_coeff_vars_ui(part, curve, &y, &power, 1, context);
    fmpq_poly_zero(in_x);
    for (slong term = 0; term < fmpq_mpoly_length(part, context); term++) {
      fmpq_mpoly_get_term_coeff_fmpq(coefficient, part, term, context);
      fmpq_poly_set_coeff_fmpq(in_x, fmpq_mpoly_get_term_var_exp_si(part, term, 0, context),
                               coefficient);
    }
    acb_poly_set_fmpq_poly(column, in_x, local->bits);
    acb_set_d_d(number, 1, 2);
    acb_div_si(number, number, 3, local->bits);
    acb_poly_taylor_shift(column, column, number, local->bits);
    acb_poly_get_coeff_acb(number, column, 0);
    acb_poly_set_coeff_acb(fibre, power, number);
    acb_set_ui(number, power);
    if (power > 0) acb_poly_scalar_mul(&local->derivative[power - 1], column, number, local->bits);
  }
  slong isolated = acb_poly_find_roots(local->roots, fibre, has_roots ? local->roots : NULL, 1000,
                                       local->bits);
  if (isolated != local->degree) exit(EXIT_FAILURE);
  acb_clear(number);
  acb_poly_clear(fibre);
  fmpq_mpoly_clear(part, context);
  fmpq_poly_clear(in_x);
  fmpq_clear(coefficient);
}

static void horner(acb_poly_t value, const acb_poly_struct *columns, slong degree,
                   const acb_poly_t sheet, slong terms, slong bits) {
  acb_poly_set_trunc(value, &columns[degree], terms);
  while (degree-- > 0) {
    acb_poly_mullow(value, value, sheet, terms, bits);
    acb_poly_add_series(value, value, &columns[degree], terms, bits);
  }
}

/* Takes a sheet from its first term to the order. Each step computes only the new terms. */
static void extend(acb_poly_t sheet, const local_curve *local, slong order) {
  acb_poly_struct *scratch = new_series(2), *step = &scratch[0], *slope = &scratch[1];
  for (int halvings = FLINT_BIT_COUNT(order - 1); halvings > 0; halvings--) {
    slong old = ((order - 1) >> halvings) + 1, terms = ((order - 1) >> (halvings - 1)) + 1;
    horner(step, local->equation, local->degree, sheet, terms, local->bits);
    horner(slope, local->derivative, local->degree - 1, sheet, terms - old, local->bits);
    acb_poly_shift_right(step, step, old);
    acb_poly_div_series(step, step, slope, terms - old, local->bits);
    acb_poly_shift_left(step, step, old);
    acb_poly_sub(sheet, sheet, step, local->bits);
  }
  acb_poly_clear(step);
  acb_poly_clear(slope);
  free(scratch);
}

/* The relative accuracy of the worst coefficient, in bits. */
static slong accuracy(const acb_poly_t sheet) {
  slong least = ARF_PREC_EXACT;
  for (slong k = 0; k < acb_poly_length(sheet); k++) {
    least = FLINT_MIN(least, acb_rel_accuracy_bits(acb_poly_get_coeff_ptr(sheet, k)));
  }
  return least;
}

int main(int argc, char **argv) {
  const char *variables[] = {"x", "y"};
  fmpq_mpoly_ctx_t context;
  fmpq_mpoly_t curve;
  fmpq_mpoly_ctx_init(context, 2, ORD_LEX);
  fmpq_mpoly_init(curve, context);
  if (argc != 4 || fmpq_mpoly_set_str_pretty(curve, argv[1], variables, context) != 0) {
    fputs("usage: sheets CURVE ORDER DIGITS\n", stderr);
    return EXIT_FAILURE;
  }
  slong order = atol(argv[2]), digits = atol(argv[3]), wanted = digits * 333 / 100;
  slong degree = fmpq_mpoly_degree_si(curve, 1, context);
  local_curve local = {degree, wanted + 64, new_series(degree + 1), new_series(degree),
                       _acb_vec_init(degree)};
  acb_poly_struct *sheet = new_series(1);
  localise(&local, curve, context, 0);
  for (slong s = 0; s < degree; s++) {
    while (1) {
      acb_poly_set_acb(sheet, &local.roots[s]);
      extend(sheet, &local, order);
      slong reached = accuracy(sheet);
      if (reached >= wanted) break;
      local.bits += reached > 0 ? wanted - reached + 32 : local.bits;
      localise(&local, curve, context, s > 0);
    }
    for (slong k = 0; k < acb_poly_length(sheet); k++) {
      acb_printn(acb_poly_get_coeff_ptr(sheet, k), digits + 2, 0);
      puts("");
    }
  }
  puts("done");
  return EXIT_SUCCESS;
}
