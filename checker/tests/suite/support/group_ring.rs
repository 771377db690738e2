//! Naive arithmetic in QG, which shares nothing with the checker's.

use super::{combination, genuine};
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::Zero;
use std::collections::BTreeSet;
use std::ops::{Add, Div, Mul, Sub};
use wedcheck::Certificate;
use wedcheck::certificate::Combination;

pub struct GroupRing {
    certificate: Certificate,
    /// `columns[h][g]` is g·h.
    columns: Vec<Vec<usize>>,
}

#[derive(Clone)]
pub struct Element<'r> {
    ring: &'r GroupRing,
    coefficients: Vec<Ratio<i128>>,
}

impl GroupRing {
    /// Of the group of a stored certificate.
    pub fn of(group: &str) -> GroupRing {
        let certificate = genuine(group);
        let mut columns: Vec<Vec<usize>> = vec![(0..certificate.order).collect()];
        for h in 0..certificate.order {
            for generator in &certificate.table {
                if generator[h] as usize == columns.len() {
                    columns.push(columns[h].iter().map(|&g| generator[g] as usize).collect());
                }
            }
        }
        GroupRing { certificate, columns }
    }

    pub fn order(&self) -> usize {
        self.columns.len()
    }

    pub fn product(&self, g: usize, h: usize) -> usize {
        self.columns[h][g]
    }

    /// The subgroup that these elements generate.
    pub fn subgroup(&self, generators: &[usize]) -> BTreeSet<usize> {
        let (mut elements, mut pending) = (BTreeSet::new(), vec![0]);
        while let Some(g) = pending.pop() {
            if elements.insert(g) {
                pending.extend(generators.iter().map(|&s| self.product(g, s)));
            }
        }
        elements
    }

    /// The sum of these elements of G.
    pub fn sum(&self, elements: &[usize]) -> Element<'_> {
        let mut coefficients = vec![Ratio::zero(); self.order()];
        elements.iter().for_each(|&g| coefficients[g] += 1);
        Element { ring: self, coefficients }
    }

    pub fn element(&self, g: usize) -> Element<'_> {
        self.sum(&[g])
    }

    pub fn one(&self) -> Element<'_> {
        self.element(0)
    }

    /// Reads a combination whose blocks are single elements.
    pub fn read(&self, combination: &Combination) -> Element<'_> {
        let terms = combination.terms.iter().map(|(g, a)| self.element(*g) * i128::try_from(&a.0).unwrap());
        terms.fold(self.sum(&[]), Add::add) / i128::try_from(&combination.denominator.0).unwrap()
    }

    /// The central idempotent of a component.
    pub fn idempotent(&self, component: usize) -> Element<'_> {
        let claim = &self.certificate.components[component];
        let mut e = self.read(&claim.idempotent);
        for g in 0..self.order() {
            e.coefficients[g] = e.coefficients[self.least_of_rational_class(g, &claim.kernel)];
        }
        e
    }

    fn least_of_rational_class(&self, g: usize, kernel: &[usize]) -> usize {
        let (n, mut class, mut next) = (self.order(), vec![g], 0);
        while let Some(&g) = class.get(next) {
            let powers = std::iter::successors(Some(0), |&power| Some(self.product(power, g))).zip(0..n);
            let powers = powers.filter(|(_, s)| s.gcd(&n) == 1).map(|(power, _)| power);
            let conjugates = (0..n).map(|t| self.columns[t].iter().position(|&xt| xt == self.product(t, g)).unwrap());
            for neighbour in powers.chain(conjugates).chain(kernel.iter().map(|&k| self.product(g, k))) {
                if !class.contains(&neighbour) {
                    class.push(neighbour);
                }
            }
            next += 1;
        }
        class.into_iter().min().unwrap()
    }
}

impl Element<'_> {
    pub fn is_zero(&self) -> bool {
        self.coefficients.iter().all(Zero::is_zero)
    }

    /// The canonical combination, for blocks that are single elements.
    pub fn spelled(&self) -> Combination {
        let denominator = self.coefficients.iter().fold(1, |common, a| a.denom().lcm(&common));
        let numerators = self.coefficients.iter().map(|a| (a * denominator).to_integer());
        combination(&numerators.enumerate().filter(|term| term.1 != 0).collect::<Vec<_>>(), denominator)
    }
}

impl Add for Element<'_> {
    type Output = Self;
    fn add(mut self, other: Self) -> Self {
        self.coefficients.iter_mut().zip(other.coefficients).for_each(|(a, b)| *a += b);
        self
    }
}

impl Sub for Element<'_> {
    type Output = Self;
    fn sub(mut self, other: Self) -> Self {
        self.coefficients.iter_mut().zip(other.coefficients).for_each(|(a, b)| *a -= b);
        self
    }
}

impl<'r> Mul<&Element<'r>> for Element<'r> {
    type Output = Self;
    fn mul(self, other: &Self) -> Self {
        let mut product = self.ring.sum(&[]);
        for (g, a) in self.coefficients.iter().enumerate() {
            for (h, b) in other.coefficients.iter().enumerate() {
                product.coefficients[self.ring.product(g, h)] += a * b;
            }
        }
        product
    }
}

impl Mul<i128> for Element<'_> {
    type Output = Self;
    fn mul(mut self, factor: i128) -> Self {
        self.coefficients.iter_mut().for_each(|a| *a *= factor);
        self
    }
}

impl Div<i128> for Element<'_> {
    type Output = Self;
    fn div(mut self, divisor: i128) -> Self {
        self.coefficients.iter_mut().for_each(|a| *a /= divisor);
        self
    }
}
