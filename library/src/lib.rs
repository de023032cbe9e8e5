//! Polynomials and power series for competitive programming.
