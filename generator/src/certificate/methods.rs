//! The choice among the methods for one component.

use crate::arithmetic::abelian_field::INFINITY;
use crate::arithmetic::residues::{part, primes_of};
use crate::budget::{Budget, Setback};
use crate::characters::LinearCharacter;
use crate::characters::chain::{product_transversal, strong_inductive_chain};
use crate::characters::subgroup_search::search;
use crate::components::brauer_witt::Source;
use crate::components::local_index::LocalIndices;
use crate::components::{Component, GroupAlgebra};
use crate::group::Subgroup;
use crate::matrix_units::from_idempotent::{Ambient, complete, corner_basis};
use crate::matrix_units::local_witness::local_witness;
use crate::matrix_units::simple::Simple;
use crate::matrix_units::{Idempotent, MatrixUnits, from_pair, primitive};
use crate::units::elementary_units;
use std::collections::BTreeMap;
use wedcheck::certificate::{ChainStep, ElementaryUnits, LocalWitness, Splitting};

pub struct Methods<'a> {
    algebra: &'a GroupAlgebra,
    simple: &'a Simple<'a>,
    indices: &'a LocalIndices,
    /// The generalized strong Shoda pair, if one is found.
    pub pair: Option<(LinearCharacter, Vec<ChainStep>)>,
    /// The pair's crossed product, unless the component is commutative, and its transversal.
    source: Option<Source>,
    transversal: Vec<usize>,
    /// The result of a finished search of the subgroups.
    constituents: Option<BTreeMap<usize, LinearCharacter>>,
}

impl<'a> Methods<'a> {
    pub fn new(algebra: &'a GroupAlgebra, component: &'a Component, simple: &'a Simple) -> Methods<'a> {
        let ring = simple.ring;
        let (pair, constituents) = match &component.pair {
            Some(pair) => {
                let chain = strong_inductive_chain(ring, &pair.lambda, &pair.between);
                (Some((pair.lambda.clone(), chain.expect("Clifford's theorem gives one"))), None)
            }
            None => {
                let found = search(ring, simple.chi, &simple.kernel, true);
                let constituents = found.pair.is_none().then_some(found.by_rank);
                (found.pair, constituents)
            }
        };
        let source =
            pair.as_ref().filter(|_| simple.chi.degree > 1).map(|pair| Source::whole(ring, component, &pair.0));
        let transversal = pair.as_ref().map_or(vec![0], |pair| product_transversal(&ring.group, &pair.1));
        Methods { algebra, simple, indices: &component.local_indices, pair, source, transversal, constituents }
    }

    /// From the pair if there is one, else from subgroups, else as many as the transversal gives. Each way has a
    /// budget of this many steps, and `omit` learns what is missing in the end.
    pub fn matrix_units(
        &self,
        steps: u64,
        mut omit: impl FnMut(&'static str, Setback),
    ) -> (Option<MatrixUnits>, Option<Splitting>) {
        let (ring, index) = (self.simple.ring, self.indices.schur_index());
        if self.simple.chi.degree == index {
            return (None, None);
        }
        let mut fallback = None;
        if let Some(source) = &self.source {
            let coarse = from_pair::from_transversal(ring, &source.algebra, self.transversal.clone());
            if index == 1 {
                match from_pair::split(&source.algebra, &coarse, &Budget::new(steps)) {
                    Ok((units, splitting)) => return (Some(units), Some(splitting)),
                    Err(cause) => omit("the witnesses z, w and α", cause),
                }
            } else if source.algebra.degree() == index {
                return (Some(coarse), None);
            } else if let Ok(units) =
                self.matrix_units_from_splitting_field(source, &coarse.f.subgroup, &Budget::new(steps))
            {
                return (Some(units), None);
            }
            fallback = Some(coarse).filter(|coarse| coarse.size() > 1);
        }
        let found = self.matrix_units_from_subgroups(&Budget::new(steps));
        (found.map_err(|cause| omit("primitive idempotents", cause)).ok().or(fallback), None)
    }

    fn matrix_units_from_splitting_field(
        &self,
        source: &Source,
        kernel: &Subgroup,
        budget: &Budget,
    ) -> Result<MatrixUnits, Setback> {
        let (algebra, (rank, f)) = (&source.algebra, primitive::from_source(self.simple, source, budget)?);
        if !algebra.is_strong {
            return self.complete_in_group(f, budget);
        }
        let domain = Subgroup::clone(&algebra.lambda.domain);
        let normalizer = domain.grown(&self.simple.ring.group, &algebra.representatives, |_| true);
        let (transversal, rows) = (self.transversal.clone(), algebra.degree() / rank);
        complete(
            f,
            self.corner_dimension(),
            Ambient { subgroup: &normalizer, outer: kernel, transversal, rows },
            budget,
        )
    }

    fn matrix_units_from_subgroups(&self, budget: &Budget) -> Result<MatrixUnits, Setback> {
        let simple = self.simple;
        let constituents =
            self.constituents.clone().unwrap_or_else(|| search(simple.ring, simple.chi, &simple.kernel, false).by_rank);
        let (index, subgroups) = (self.indices.schur_index(), &self.algebra.elementary_subgroups);
        self.complete_in_group(primitive::from_subgroups(simple, index, &constituents, subgroups, budget)?, budget)
    }

    fn complete_in_group(&self, f: Idempotent, budget: &Budget) -> Result<MatrixUnits, Setback> {
        let (simple, rows) = (self.simple, self.simple.chi.degree / self.indices.schur_index());
        let ambient = Ambient { subgroup: &simple.ring.whole, outer: &simple.kernel, transversal: vec![0], rows };
        complete(f, self.corner_dimension(), ambient, budget)
    }

    /// The dimension of the division algebra over Q.
    fn corner_dimension(&self) -> usize {
        self.indices.schur_index().pow(2) * self.simple.chi.field.degree()
    }

    /// One witness for each prime of the index, unless the real places show as much.
    pub fn local_witnesses(&self, budget: &Budget) -> Result<Vec<LocalWitness>, Setback> {
        let index = self.indices.schur_index();
        let witness = |ell: usize| {
            let attempt = |source: &Source, budget: &Budget| local_witness(self.simple, source, ell, budget);
            let from_pair =
                self.source.as_ref().and_then(|source| budget.with_share(2, |budget| attempt(source, budget)).ok());
            from_pair.map_or_else(
                || primitive::first_success(self.simple, &self.algebra.elementary_subgroups, ell, budget, attempt),
                Ok,
            )
        };
        primes_of(index).into_iter().filter(|&ell| part(index, ell) != self.indices.at(INFINITY)).map(witness).collect()
    }

    pub fn elementary(
        &self,
        units: &MatrixUnits,
        is_split_by_pair: bool,
        budget: &Budget,
    ) -> Result<ElementaryUnits, Setback> {
        let (ring, f) = (self.simple.ring, &units.f.element);
        let basis = match (&units.basis, &self.source) {
            (Some(basis), _) => basis.clone(),
            (None, Some(source)) if is_split_by_pair => {
                from_pair::periods(ring, &source.algebra, &f.partition, budget)?
            }
            _ => corner_basis(f, &ring.whole, self.simple.chi.dimension() / units.size().pow(2), budget)?,
        };
        elementary_units(units, &basis, budget)
    }
}
