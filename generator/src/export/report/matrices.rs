//! The isomorphism of each split component with its ring of matrices.

use super::components::names;
use super::idempotents::heading;
use super::{Block, Report, Table};
use crate::export::notation::numbers::number;
use crate::export::values::matrix_units::Factors;

const LEGEND: &str = "The isomorphism takes each generator to the matrices below, which are read from the verified \
    matrix units. Identifying the centre with a field of numbers takes a character, which is computed, and not \
    proved. $ζ_{n}$ is exp(2$π$i/n).";

impl Report<'_> {
    pub(super) fn matrices(&self) -> Vec<Block> {
        let mut blocks = vec![Block::Section("Matrices"), Block::Paragraph(LEGEND.into())];
        for (position, name) in names(self.verified).iter().enumerate() {
            blocks.push(heading(position, name));
            blocks.extend(self.images(position).unwrap_or_else(|cause| vec![Block::Item(cause.into())]));
        }
        blocks
    }

    fn images(&self, position: usize) -> Result<Vec<Block>, &'static str> {
        const TOO_LARGE: &str = "The matrices are too large to compute here.";
        let proved = &self.verified.verdict.components[position];
        if proved.matrix_size < proved.degree {
            return Err("The certificate does not split it, so there are no matrices over the centre.");
        }
        let (ring, chi) = self.verified.character(position).ok_or(TOO_LARGE)?;
        let factors = Factors::new(self.verified, position);
        let matrices = self.budget.with_share(2, |budget| factors.representation((ring, chi), budget));
        let mut blocks = Vec::new();
        for (name, matrix) in self.words.generators().iter().zip(matrices.map_err(|_| TOO_LARGE)?) {
            let rows: Vec<Vec<String>> =
                matrix.iter().map(|row| row.iter().map(|entry| number(entry, &chi.field)).collect()).collect();
            if proved.degree == 1 {
                blocks.push(Block::Item(format!("${name} ↦ {}$", rows[0][0])));
            } else {
                blocks.extend([Block::Item(format!("${name} ↦$")), Block::Table(Table { columns: Vec::new(), rows })]);
            }
        }
        Ok(blocks)
    }
}
