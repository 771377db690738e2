//! The claims about one component. Each has a budget of its own, and a setback costs only that claim.

use super::{CertifyOptions, Omission};
use crate::arithmetic::abelian_field::INFINITY;
use crate::arithmetic::residues::{part, primes_of};
use crate::budget::{Budget, Setback};
use crate::characters::LinearCharacter;
use crate::characters::chain::{product_transversal, strong_inductive_chain};
use crate::characters::subgroup_search::search;
use crate::components::GroupAlgebra;
use crate::components::brauer_witt::Source;
use crate::components::local_index::LocalIndices;
use crate::group::{Partition, Subgroup};
use crate::matrix_units::from_idempotent::{Ambient, complete, corner_basis};
use crate::matrix_units::local_witness::local_witness;
use crate::matrix_units::simple::Simple;
use crate::matrix_units::{Idempotent, MatrixUnits, from_pair, primitive};
use crate::units::{central_units, elementary_units};
use std::collections::BTreeMap;
use wedcheck::certificate::{
    Component, ComponentUnits, ElementaryUnits, LocalWitness, SchurIndex, ShodaPair, Splitting,
};

pub struct Claims {
    pub component: Component,
    pub units: ComponentUnits,
    pub omissions: Vec<Omission>,
}

pub fn claims(algebra: &GroupAlgebra, position: usize, options: &CertifyOptions) -> Claims {
    let (ring, component) = (&algebra.ring, &algebra.components[position]);
    let (chi, index) = (&component.character, component.local_indices.schur_index());
    let simple = Simple::new(ring, chi);
    let mut omissions = Vec::new();
    let mut omit = |claim, cause| omissions.push(Omission { component: position, claim, cause });
    let budget = || Budget::new(options.budget);

    let (pair, constituents) = match &component.pair {
        Some(pair) => {
            let chain =
                strong_inductive_chain(ring, &pair.lambda, &pair.between).expect("Clifford's theorem gives one");
            (Some((pair.lambda.clone(), chain)), None)
        }
        None => {
            let found = search(ring, chi, &simple.kernel, true);
            let constituents = found.pair.is_none().then_some(found.by_rank);
            (found.pair, constituents)
        }
    };
    let source = pair.as_ref().filter(|_| chi.degree > 1).map(|(lambda, _)| Source::whole(ring, component, lambda));
    let transversal = pair.as_ref().map_or(vec![0], |(_, chain)| product_transversal(&ring.group, chain));
    let builder =
        Builder { algebra, simple: &simple, indices: &component.local_indices, source, transversal, constituents };

    let (mut matrix_units, mut splitting) = (None, None);
    if chi.degree > index {
        let coarse = builder
            .source
            .as_ref()
            .map(|source| from_pair::from_transversal(ring, &source.algebra, builder.transversal.clone()));
        match builder.refine(coarse.as_ref(), &budget()) {
            Some(Ok(refined)) => (matrix_units, splitting) = (Some(refined.0), refined.1),
            None => matrix_units = coarse,
            Some(Err(cause)) => {
                if coarse.is_some() && index == 1 {
                    omit("the witnesses z, w and α", cause);
                }
                let found = builder
                    .matrix_units_from_subgroups(&budget())
                    .map_err(|cause| omit("primitive idempotents", cause));
                matrix_units = found.ok().or(coarse.filter(|coarse| coarse.size() > 1));
            }
        }
    }
    let size = matrix_units.as_ref().map_or(1, MatrixUnits::size);
    let witnesses = (size * index == chi.degree).then(|| builder.local_witnesses(&budget()));
    let witnesses = witnesses.and_then(|found| found.map_err(|cause| omit("its Schur index", cause)).ok());

    let mut units = ComponentUnits { elementary: None, central: None };
    if options.units {
        let elementary = matrix_units.as_ref().map(|units| builder.elementary(units, splitting.is_some(), &budget()));
        units.elementary = elementary.and_then(|found| found.map_err(|cause| omit("V⁺ and V⁻", cause)).ok());
        let central = central_units(ring, chi, &simple.kernel, &budget());
        units.central = central.map_err(|cause| omit("its central units", cause)).ok().flatten();
    }
    let pair = pair.map(|(lambda, chain)| {
        let kernel =
            if chi.degree == 1 { simple.kernel.generators.clone() } else { lambda.kernel(&ring.group).generators };
        ShodaPair { kernel, generator: lambda.generator, chain, splitting }
    });
    let component = Component {
        degree: chi.degree,
        centre: chi.field.to_centre(),
        dimension: chi.dimension(),
        kernel: simple.kernel.generators.clone(),
        idempotent: ring
            .idempotent(chi, &Partition::rational_classes(&ring.group, &ring.classes, &simple.kernel))
            .to_combination(),
        matrix_units: matrix_units.as_ref().map(MatrixUnits::to_claim),
        schur_index: witnesses.map(|witnesses| SchurIndex { value: index, witnesses }),
        pair,
    };
    Claims { component, units, omissions }
}

/// Chooses among the methods for a component that is not commutative.
struct Builder<'a> {
    algebra: &'a GroupAlgebra,
    simple: &'a Simple<'a>,
    indices: &'a LocalIndices,
    /// The crossed product of the pair, if there is one, and the pair's transversal.
    source: Option<Source>,
    transversal: Vec<usize>,
    /// The result of a finished search of the subgroups.
    constituents: Option<BTreeMap<usize, LinearCharacter>>,
}

impl Builder<'_> {
    /// Matrix units finer than those of the transversal, or `None` where those are already primitive.
    fn refine(
        &self,
        coarse: Option<&MatrixUnits>,
        budget: &Budget,
    ) -> Option<Result<(MatrixUnits, Option<Splitting>), Setback>> {
        let Some((source, coarse)) = self.source.as_ref().zip(coarse) else {
            return Some(Err(Setback::NotFound("the search for a Shoda pair")));
        };
        let (algebra, index) = (&source.algebra, self.indices.schur_index());
        if index == 1 {
            return Some(from_pair::split(algebra, coarse, budget).map(|(units, splitting)| (units, Some(splitting))));
        }
        (algebra.degree() > index).then(|| {
            let (_, f) = primitive::from_source(self.simple, source, budget)?;
            if !algebra.is_strong {
                return Ok((self.complete_in_group(f, budget)?, None));
            }
            let group = &self.simple.ring.group;
            let normalizer = Subgroup::clone(&algebra.lambda.domain).grown(group, &algebra.representatives, |_| true);
            let (transversal, rows) = (self.transversal.clone(), algebra.degree() / index);
            let ambient = Ambient { subgroup: &normalizer, outer: &coarse.f.subgroup, transversal, rows };
            Ok((complete(f, self.corner_dimension(), ambient, budget)?, None))
        })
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
    fn local_witnesses(&self, budget: &Budget) -> Result<Vec<LocalWitness>, Setback> {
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

    fn elementary(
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
