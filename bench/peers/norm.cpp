// Times NTL and FLINT factoring one monic polynomial over a prime field, each with its best type for that field.
// Reads: the time to spend on each library in ms, p, the number of coefficients, the coefficients by rising power.
// Writes, for each library: its name, the type, the median time in ms, the number of distinct factors.
#include <NTL/GF2XFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <NTL/version.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <string>
#include <vector>

#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

using Coefficients = std::vector<std::string>;

// Repeats `factor` until the time is spent. The first of several runs only warms the caches.
template <class Factor>
static void report(const char* library, const char* type, double budget, Factor factor) {
  using Clock = std::chrono::steady_clock;
  std::vector<double> times;
  long count = 0;
  double spent = 0;
  do {
    const auto start = Clock::now();
    count = factor();
    times.push_back(std::chrono::duration<double, std::milli>(Clock::now() - start).count());
    spent += times.back();
  } while (spent < budget);
  if (times.size() > 1) times.erase(times.begin());
  std::sort(times.begin(), times.end());
  std::cout << library << '\t' << type << '\t' << times[(times.size() - 1) / 2] << '\t' << count << '\n';
}

template <class Polynomial, class Scalar>
static void withNtl(const char* type, const Coefficients& coefficients, double budget) {
  Polynomial f;
  for (size_t i = 0; i < coefficients.size(); i++) {
    NTL::SetCoeff(f, i, NTL::conv<Scalar>(NTL::conv<NTL::ZZ>(coefficients[i].c_str())));
  }
  report("NTL " NTL_VERSION, type, budget, [&] {
    NTL::Vec<NTL::Pair<Polynomial, long>> factors;
    NTL::CanZass(factors, f);
    return factors.length();
  });
}

static void withFlintWord(const std::string& p, const Coefficients& coefficients, double budget) {
  nmod_poly_t f;
  nmod_poly_init(f, std::stoul(p));
  for (size_t i = 0; i < coefficients.size(); i++) nmod_poly_set_coeff_ui(f, i, std::stoul(coefficients[i]));
  report("FLINT " FLINT_VERSION, "nmod_poly", budget, [&] {
    nmod_poly_factor_t factors;
    nmod_poly_factor_init(factors);
    nmod_poly_factor(factors, f);
    const long count = factors->num;
    nmod_poly_factor_clear(factors);
    return count;
  });
  nmod_poly_clear(f);
}

static void withFlintLong(const std::string& p, const Coefficients& coefficients, double budget) {
  fmpz_t n;
  fmpz_mod_ctx_t field;
  fmpz_mod_poly_t f;
  fmpz_init(n);
  fmpz_set_str(n, p.c_str(), 10);
  fmpz_mod_ctx_init(field, n);
  fmpz_mod_poly_init(f, field);
  for (size_t i = 0; i < coefficients.size(); i++) {
    fmpz_set_str(n, coefficients[i].c_str(), 10);
    fmpz_mod_poly_set_coeff_fmpz(f, i, n, field);
  }
  report("FLINT " FLINT_VERSION, "fmpz_mod_poly", budget, [&] {
    fmpz_mod_poly_factor_t factors;
    fmpz_mod_poly_factor_init(factors, field);
    fmpz_mod_poly_factor(factors, f, field);
    const long count = factors->num;
    fmpz_mod_poly_factor_clear(factors, field);
    return count;
  });
  fmpz_mod_poly_clear(f, field);
  fmpz_mod_ctx_clear(field);
  fmpz_clear(n);
}

int main() {
  double budget;
  std::string p;
  size_t length;
  if (!(std::cin >> budget >> p >> length)) return 1;
  Coefficients coefficients(length);
  for (auto& coefficient : coefficients) std::cin >> coefficient;

  const auto prime = NTL::conv<NTL::ZZ>(p.c_str());
  if (prime == 2) {
    withNtl<NTL::GF2X, NTL::GF2>("GF2X", coefficients, budget);
  } else if (NTL::NumBits(prime) <= NTL_SP_NBITS) {
    NTL::zz_p::init(NTL::conv<long>(prime));
    withNtl<NTL::zz_pX, NTL::zz_p>("zz_pX", coefficients, budget);
  } else {
    NTL::ZZ_p::init(prime);
    withNtl<NTL::ZZ_pX, NTL::ZZ_p>("ZZ_pX", coefficients, budget);
  }

  if (NTL::NumBits(prime) <= FLINT_BITS) withFlintWord(p, coefficients, budget);
  else withFlintLong(p, coefficients, budget);
}
